package dev.axle.suite.wayland;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Screenshot;
import dev.axle.internal.linux.wayland.portal.PortalCapture;
import dev.axle.model.InterruptedCallException;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.model.UnsupportedException;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.platform.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** Pictures through GNOME's real Screenshot portal. */
@Test(groups = "wayland")
public class ScreenshotPortalTest {
  private static final String STORE = "org.freedesktop.impl.portal.PermissionStore";
  private static final Rect AREA = new Rect(10, 20, 300, 200);

  private Desktop desktop;
  private PortalCapture capture;

  @BeforeMethod
  public void start() {
    desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(SessionType.GNOME));
    desktop.setTimeout(AppLog.PATIENCE);
    capture = new PortalCapture(desktop.environment());
  }

  @AfterMethod(alwaysRun = true)
  public void close() {
    desktop.close();
  }

  public void aPrivateDesktopAsksNobodyAndKeepsNoFile() throws Exception {
    assertThat(capture.captureUnasked(AREA).getWidth()).isEqualTo(AREA.width());
    assertThat(pictures()).isEmpty();

    CompletableFuture<Throwable> failure = new CompletableFuture<>();
    Thread caller = new Thread(() -> failure.complete(catchThrowable(capture::screen)));
    caller.start();
    Machine.eventually("the request is under way", () -> isRequesting() || failure.isDone());
    caller.interrupt();
    // The picture may have been quicker than the interrupt.
    assertThat(failure.get())
        .matches(each -> each == null || each instanceof InterruptedCallException);
    Machine.eventually("the request has ended", () -> !isRequesting());
    assertThat(pictures()).isEmpty();
  }

  public void aUsersDesktopAsksOnceAndRemembersEitherAnswer() throws Exception {
    forgetAnswers();
    assertThatThrownBy(() -> capture.captureUnasked(AREA))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("has not been asked");

    CompletableFuture<Screenshot> refused = CompletableFuture.supplyAsync(desktop::screenshot);
    answer("Deny");
    assertThatThrownBy(refused::get).cause().hasMessageContaining("Screenshots were refused");
    assertThatThrownBy(desktop::screenshot)
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("DeletePermission");

    forgetAnswers();
    CompletableFuture<Screenshot> allowed = CompletableFuture.supplyAsync(desktop::screenshot);
    answer("Allow");
    assertThat(allowed.get().toImage().getWidth()).isEqualTo(desktop.screenSize().width());
    assertThat(capture.captureUnasked(AREA).getHeight()).isEqualTo(AREA.height());
    assertThat(pictures()).isEmpty();
  }

  private void answer(String button) {
    desktop.app("gnome-shell").find(Role.BUTTON, button).waitFor();
    // The shell's own buttons have no action. Escape is the key of the one, and Tab goes backwards
    // to the other, which is the last.
    desktop.keyboard().type(button.equals("Deny") ? "\\ESCAPE" : "\\SHIFT+\\TAB \n");
  }

  private void forgetAnswers() {
    Machine.Result deleted =
        Machine.run(
            desktop.environment(),
            "dbus-send",
            "--print-reply",
            "--dest=" + STORE,
            "/" + STORE.replace('.', '/'),
            STORE + ".Delete",
            "string:screenshot",
            "string:screenshot");
    assertThat(deleted.exitCode()).as(deleted.output()).isZero();
  }

  private static boolean isRequesting() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("axle-screenshot"));
  }

  private List<Path> pictures() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(desktop.environment().get("HOME")))) {
      return files.filter(file -> file.toString().endsWith(".png")).toList();
    }
  }
}
