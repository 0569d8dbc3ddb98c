package dev.axle.suite.platform;

import static dev.axle.suite.platform.Machine.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import dev.axle.desktop.App;
import dev.axle.desktop.Launch;
import dev.axle.desktop.Status;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.testng.annotations.Test;

/** What depends on how the session bus and the accessibility bus are set up. */
public class BusTest extends SharedDesktop {
  private static final String ID = "org.example.Bus-App";

  @Test
  public void anEntryThatLeavesTheStartToTheBusIsLaunched() throws IOException {
    Path data = Path.of(desktop.environment().get("XDG_DATA_HOME"));
    writeService(data, ID, Machine.python("windows/service.py", "--gapplication-service"));
    Path entry = data.resolve("applications/" + ID + ".desktop");
    write(entry, "[Desktop Entry]\nDBusActivatable=true\nExec=gapplication launch " + ID + " %U");

    App app =
        desktop.launch(
            Launch.of(ID, "a b#.txt").withDirectory(data).withEnvironment("GREETING", "Hi"));

    assertThat(app.find(Role.WINDOW).get(Attribute.TITLE)).isEqualTo(data + "/a b#.txt");
    eventually("its output arrives", () -> app.output().contains("Hi"));
    assertThatThrownBy(() -> desktop.launch(ID))
        .isInstanceOf(NoSuchApplicationException.class)
        .hasMessageContaining("running already, as process " + app.pid());
    app.quit();
    assertThat(app.exitCode()).hasValue(0);

    write(entry, "[Desktop Entry]\nDBusActivatable=true");
    assertThatThrownBy(() -> desktop.launch(Launch.of(ID, "--new-window")))
        .hasMessageContaining("passes no options");
    assertThat(desktop.launch(ID).find(Role.WINDOW).get(Attribute.TITLE)).isEqualTo("Untitled");
  }

  @Test
  public void modalDialogsOpenAndCloseWhenAtkHasOnlyTheBus() {
    // A runtime folder that cannot be made does the same where ATK is too old for the variable.
    App app =
        desktop.launch(
            Launch.of(Machine.python("windows/modal.py"))
                .withEnvironment("ATSPI_DISABLE_P2P", "1")
                .withEnvironment("XDG_RUNTIME_DIR", "/dev/null/none"));

    app.find(Role.BUTTON, "Ask").press();
    answer(app, "Button");
    app.find(Role.TEXT_FIELD).perform(Action.CONFIRM);
    answer(app, "Field");
    app.selectMenuItem("File", "Export", "Text");
    answer(app, "Menu");
  }

  @Test
  public void theSwitchThatAccessKitWaitsForIsOnWithoutAScreenReader() {
    Machine.Result property =
        Machine.run(
            desktop.environment(),
            "dbus-send",
            "--print-reply",
            "--dest=org.a11y.Bus",
            "/org/a11y/bus",
            "org.freedesktop.DBus.Properties.GetAll",
            "string:org.a11y.Status");

    // From at-spi2-core 2.61 there is only IsEnabled.
    assertThat(property.output()).contains("boolean true").doesNotContain("boolean false");
    assertThat(desktop.status().get(Status.Setting.SCREEN_READER)).isEqualTo(Status.State.OFF);
  }

  @Test
  public void aPrivateDesktopWorksWithALimitedLauncherAndKeepsTheUsersFlatpaks()
      throws IOException {
    Path data = Path.of(desktop.environment().get("HOME"), "data");
    writeService(data, "org.a11y.Bus", Machine.python("mock/launcher.py"));
    Path flatpaks = Files.createDirectory(data.resolve("flatpak"));
    ProcessBuilder builder = Machine.java(List.of(), DesktopOwner.class);
    builder.environment().remove("FLATPAK_USER_DIR");
    builder.environment().put("XDG_DATA_HOME", data.toString());
    builder.environment().put("XDG_DATA_DIRS", data + ":/usr/share");

    Process owner = Machine.start(builder);
    try {
      String folder = DesktopOwner.readField(owner.inputReader(UTF_8), "folder");
      long app = Machine.processOf(Map.of("XDG_RUNTIME_DIR", folder), "galculator");

      assertThat(Path.of(folder, "mock-bus")).exists();
      assertThat(Machine.processFile(app, "environ")).contains("FLATPAK_USER_DIR=" + flatpaks);
    } finally {
      owner.getOutputStream().close();
      owner.onExit().join();
    }
  }

  private static void answer(App app, String dialog) {
    app.find(Role.WINDOW, dialog).find(Role.BUTTON, "OK").press();
    eventually(dialog + " was answered", () -> app.output().contains("answered " + dialog));
  }

  private static void writeService(Path data, String name, List<String> command)
      throws IOException {
    write(
        data.resolve("dbus-1/services/" + name + ".service"),
        "[D-BUS Service]\nName=%s\nExec='%s'\n".formatted(name, String.join("' '", command)));
  }

  private static void write(Path file, String text) throws IOException {
    MoreFiles.createParentDirectories(file);
    Files.writeString(file, text);
  }
}
