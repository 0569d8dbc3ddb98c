package dev.axle.suite.wayland;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.desktop.Locator;
import dev.axle.internal.jni.remote.InputRoute;
import dev.axle.internal.jni.remote.PortalSession;
import dev.axle.internal.jni.remote.RestoreToken;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.InterruptedCallException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import dev.axle.mouse.Mouse;
import dev.axle.suite.apps.AppLog;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import dev.axle.suite.platform.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Input as on a user's desktop, through the real portals. */
@Test(groups = "wayland", dataProvider = "compositors")
public class RemoteDesktopPortalTest {
  private ExecutorService threads;
  private Desktop desktop;
  private Map<String, String> asUser;
  private Path token;

  /** Another run of Axle, which types its argument. */
  public static final class Typist {
    private Typist() {}

    public static void main(String[] arguments) {
      try (Keyboard keyboard = Keyboard.open()) {
        keyboard.typeLiteral(arguments[0]);
      }
    }
  }

  @DataProvider
  public Object[] compositors() {
    return new Object[] {SessionType.KWIN, SessionType.GNOME};
  }

  private void start(SessionType session) {
    threads = Executors.newCachedThreadPool();
    desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(session));
    asUser = new HashMap<>(desktop.environment());
    asUser.remove(InputRoute.VARIABLE);
    token = RestoreToken.file(asUser);
  }

  @AfterMethod(alwaysRun = true)
  public void close() {
    threads.shutdownNow();
    desktop.close();
  }

  public void oneConsentServesBothDevicesAndLaterRuns(SessionType session) throws Exception {
    start(session);
    Future<Keyboard> openingKeyboard = threads.submit(() -> Keyboard.open(asUser));
    Future<Mouse> openingMouse = threads.submit(() -> Mouse.open(asUser));
    ConsentDialog dialog = new ConsentDialog(desktop, session);
    dialog.allow();

    try (TestApp input = SampleToolkit.GTK4.launch(desktop, "input", "Input")) {
      Locator text = input.content().find(Role.TEXT_AREA);
      try (Keyboard keyboard = result(openingKeyboard);
          Mouse mouse = result(openingMouse)) {
        Point middle = text.point();
        mouse.click(middle);
        keyboard.typeLiteral("First");
        Machine.eventually("the text has arrived", () -> text.text().equals("First"));
      }
      assertThat(modeOf(token)).isEqualTo("rw-------");
      assertThat(modeOf(token.getParent())).isEqualTo("rwx------");

      // Nobody answers now, so a run that showed the dialog would fail.
      Callable<Machine.Result> run = () -> Machine.run(typist("x"));
      for (Future<Machine.Result> each : threads.invokeAll(List.of(run, run, run))) {
        assertThat(each.get().exitCode()).as(each.get().output()).isZero();
      }
      Machine.eventually("each run's key has arrived", () -> text.text().equals("Firstxxx"));
    }
  }

  public void theVerbThatAsksReachesItsElementThoughTheFocusMovedMeanwhile(SessionType session)
      throws Exception {
    start(session);
    try (TestApp input = SampleToolkit.GTK4.launch(desktop, "input", "Input");
        Desktop users = Desktop.attach(asUser)) {
      Locator text = users.app(input.app().pid()).find(Role.TEXT_AREA);
      Future<?> typing = threads.submit(() -> text.typeLiteral("Hello, 世界"));
      ConsentDialog dialog = new ConsentDialog(desktop, session);
      try (TestApp other = SampleToolkit.GTK4.launch(desktop, "input", "Other")) {
        other.app().activate();
        dialog.allow();
        result(typing);

        assertThat(text.text()).isEqualTo("Hello, 世界");
        assertThat(other.content().find(Role.TEXT_AREA).text()).isEmpty();
      }
    }
  }

  public void aRefusalIsAnErrorAndTheNextRunAsksAgain(SessionType session) throws Exception {
    start(session);
    Files.createDirectories(token.getParent());
    Files.writeString(token, "0e5c1f0a-3b1d-4c52-9a57-0123456789ab");
    Future<Keyboard> refused = threads.submit(() -> Keyboard.open(asUser));
    ConsentDialog first = new ConsentDialog(desktop, session);
    first.refuse();

    assertThatThrownBy(() -> result(refused))
        .cause()
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("refused remote control");
    first.awaitGone();

    Future<Keyboard> allowed = threads.submit(() -> Keyboard.open(asUser));
    new ConsentDialog(desktop, session).allowOnce();
    result(allowed).close();
    // Plasma 6.3 ignores its check box, and gives a token all the same.
    if (session == SessionType.GNOME) {
      assertThat(token).doesNotExist();
    }
  }

  public void aWaitForTheUserEndsAndTakesItsDialogAway(SessionType session) throws Exception {
    start(session);
    Future<Throwable> interrupted = threads.submit(() -> failureOf(() -> Keyboard.open(asUser)));
    ConsentDialog dialog = new ConsentDialog(desktop, session);
    threads.shutdownNow();
    assertThat(result(interrupted)).isInstanceOf(InterruptedCallException.class);
    dialog.awaitGone();

    assertThatThrownBy(() -> PortalSession.start(asUser, Duration.ofSeconds(1), Failures::create))
        .isInstanceOf(NotRespondingException.class)
        .hasMessageContainingAll("no answer in 1 s", "AXLE_WAYLAND_INPUT=direct");
    dialog.awaitGone();

    threads = Executors.newCachedThreadPool();
    Future<Throwable> abandoned = threads.submit(() -> failureOf(() -> Keyboard.open(asUser)));
    new ConsentDialog(desktop, session);
    Machine.signal("KILL", Machine.processOf(asUser, "/xdg-desktop-portal\0"));
    assertThat(result(abandoned))
        .isInstanceOf(NoDesktopException.class)
        .hasMessageContaining("portal ended");
    assertThat(token).doesNotExist();
  }

  private ProcessBuilder typist(String text) {
    return Machine.command(asUser, Machine.java(List.of(), Typist.class, text).command());
  }

  private static Throwable failureOf(Callable<Keyboard> opening) {
    return catchThrowable(() -> opening.call().close());
  }

  private static <T> T result(Future<T> future) throws Exception {
    return future.get(AppLog.PATIENCE.toSeconds(), SECONDS);
  }

  private static String modeOf(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }
}
