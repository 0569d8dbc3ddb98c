package dev.axle.suite.wayland;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.DesktopOptions;
import dev.axle.internal.jni.remote.InputRoute;
import dev.axle.internal.linux.wayland.clipboard.ClipboardContent;
import dev.axle.internal.linux.wayland.clipboard.ClipboardOffer;
import dev.axle.internal.linux.wayland.clipboard.WaylandClipboard;
import dev.axle.model.SessionType;
import dev.axle.model.internal.Deadline;
import dev.axle.suite.apps.AppLog;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The clipboard, as wl-copy and wl-paste see it. */
@Test(groups = "wayland")
public class WaylandClipboardTest {
  private static final String BINARY = "application/x-noise";

  @DataProvider
  Object[] sessions() {
    return new Object[] {SessionType.SWAY, SessionType.KWIN, SessionType.GNOME};
  }

  @Test(dataProvider = "sessions")
  public void allTypesGoBothWays(SessionType session) throws Exception {
    byte[] noise = new byte[10 << 20];
    new Random(1).nextBytes(noise);
    try (Desktop desktop = Desktop.startPrivate(DesktopOptions.defaults().withSession(session))) {
      try (WaylandClipboard clipboard = WaylandClipboard.open(desktop.environment())) {
        assertThat(clipboard.isEmpty(soon())).isTrue();
      }
      assertThat(start(desktop, "wl-copy", "kept").waitFor()).isZero();

      try (WaylandClipboard clipboard = WaylandClipboard.open(desktop.environment())) {
        ClipboardContent kept = clipboard.read(soon());
        assertThat(kept.types()).contains("text/plain", "UTF8_STRING");
        assertThat(kept.bytes("text/plain")).asString(UTF_8).isEqualTo("kept");

        ClipboardOffer offer =
            clipboard.write(
                new ClipboardContent(ImmutableMap.of(BINARY, noise, "text/html", new byte[] {'x'})),
                soon());
        assertThat(Arrays.mismatch(paste(desktop, "--type", BINARY), noise)).isEqualTo(-1);
        assertThat(offer.requests()).isPositive();
        try (WaylandClipboard other = WaylandClipboard.open(desktop.environment())) {
          assertThat(Arrays.mismatch(other.read(soon()).bytes(BINARY), noise)).isEqualTo(-1);
        }

        clipboard.write(ClipboardContent.passingText("é"), soon());
        assertThat(paste(desktop, "--list-types"))
            .asString(UTF_8)
            .contains("x-kde-passwordManagerHint");
        assertThat(paste(desktop)).asString(UTF_8).isEqualTo("é");
        clipboard.write(ClipboardContent.EMPTY, soon());
        assertThat(paste(desktop, "--list-types")).isEmpty();
        assertThat(clipboard.isEmpty(soon())).isTrue();

        ClipboardOffer restored = clipboard.write(kept, soon());
        assertThat(paste(desktop)).asString(UTF_8).isEqualTo("kept");
        assertThat(restored.isReplaced()).isFalse();
      }
    }
  }

  @Test
  public void onGnomeThePortalsConsentOpensIt() throws Exception {
    try (Desktop desktop =
        Desktop.startPrivate(DesktopOptions.defaults().withSession(SessionType.GNOME))) {
      Map<String, String> asUser = new HashMap<>(desktop.environment());
      asUser.remove(InputRoute.VARIABLE);
      CompletableFuture<WaylandClipboard> first =
          CompletableFuture.supplyAsync(() -> WaylandClipboard.open(asUser));
      new ConsentDialog(desktop, SessionType.GNOME).allow();
      try (WaylandClipboard clipboard = first.get(AppLog.PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        assertThat(clipboard.isEmpty(soon())).isTrue();
        clipboard.write(ClipboardContent.passingText("é"), soon());
        assertThat(paste(desktop)).asString(UTF_8).isEqualTo("é");
        clipboard.write(ClipboardContent.EMPTY, soon());
        assertThat(paste(desktop, "--list-types")).isEmpty();
        assertThat(start(desktop, "wl-copy", "kept").waitFor()).isZero();
        assertThat(clipboard.read(soon()).bytes("text/plain")).asString(UTF_8).isEqualTo("kept");
      }
      try (WaylandClipboard later = WaylandClipboard.open(asUser)) {
        assertThat(later.isEmpty(soon())).isFalse();
        assertThat(later.read(soon()).bytes("text/plain")).asString(UTF_8).isEqualTo("kept");
      }
    }
  }

  private static Deadline soon() {
    return Deadline.after(AppLog.PATIENCE);
  }

  private static byte[] paste(Desktop desktop, String... options) throws IOException {
    String[] command =
        Stream.concat(Stream.of("timeout", "30", "wl-paste", "--no-newline"), Stream.of(options))
            .toArray(String[]::new);
    try (InputStream output = start(desktop, command).getInputStream()) {
      return output.readAllBytes();
    }
  }

  private static Process start(Desktop desktop, String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(desktop.environment());
    return builder.start();
  }
}
