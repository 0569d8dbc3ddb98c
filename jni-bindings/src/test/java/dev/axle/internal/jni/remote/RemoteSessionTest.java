package dev.axle.internal.jni.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.internal.jni.wayland.RemoteInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The errors of a desktop whose bus has no services. */
@Test(timeOut = 120_000)
public class RemoteSessionTest {
  private static final String EMPTY_BUS =
      """
      <busconfig>
        <listen>unix:tmpdir=/tmp</listen>
        <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/></policy>
      </busconfig>
      """;

  private Process daemon;
  private String address;

  @BeforeClass
  void startBus() throws IOException {
    Path settings = Files.writeString(Files.createTempFile("axle-bus", ".xml"), EMPTY_BUS);
    daemon =
        new ProcessBuilder(
                "dbus-daemon", "--config-file=" + settings, "--nofork", "--print-address")
            .start();
    address = daemon.inputReader(UTF_8).readLine();
    Files.delete(settings);
  }

  @AfterClass(alwaysRun = true)
  void stopBus() throws InterruptedException {
    daemon.destroy();
    daemon.waitFor();
  }

  private void connect(String desktop, String route) {
    Map<String, String> environment =
        Map.of(
            "DBUS_SESSION_BUS_ADDRESS",
            address,
            "XDG_CURRENT_DESKTOP",
            desktop,
            InputRoute.VARIABLE,
            route);
    try (RemoteInput input =
        RemoteInputs.open(
            environment,
            (kind, message, position) -> new RuntimeException(kind + ": " + message))) {
      input.connect();
    }
  }

  public void aBadRouteNamesTheGoodOnes() {
    assertThatThrownBy(() -> connect("GNOME", "yes"))
        .hasMessageContainingAll("AXLE_WAYLAND_INPUT is \"yes\"", "\"portal\"", "\"direct\"");
  }

  public void aMissingPortalNamesItsPackages() {
    assertThatThrownBy(() -> connect("KDE", ""))
        .hasMessageStartingWith("UNSUPPORTED: This desktop has no RemoteDesktop portal")
        .hasMessageContaining("xdg-desktop-portal-kde");
  }

  public void aCompositorThatIsNotOnTheBusIsNamed() {
    assertThatThrownBy(() -> connect("GNOME", "direct"))
        .hasMessageStartingWith("NO_DESKTOP: GNOME Shell is not on the bus");
    assertThatThrownBy(() -> connect("KDE", "direct"))
        .hasMessageStartingWith("NO_DESKTOP: KWin is not on the bus");
  }

  public void anotherCompositorHasNoDirectRoute() {
    assertThatThrownBy(() -> connect("COSMIC", "direct"))
        .hasMessageContainingAll("needs GNOME or KDE", "\"COSMIC\"");
  }
}
