package dev.axle.internal.jni.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.internal.jni.FailureFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

@Test(timeOut = 120_000)
public class RestoreTokenTest {
  private static final String TOKEN = "0e5c1f0a-3b1d-4c52-9a57-0123456789ab";
  private static final FailureFactory FAILURES =
      (kind, message, position) -> new RuntimeException(kind + ": " + message);

  private Path folder;
  private Map<String, String> environment;
  private Path file;

  @BeforeMethod
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("axle-token");
    environment = Map.of("XDG_STATE_HOME", folder.toString(), "XDG_CURRENT_DESKTOP", "GNOME");
    file = folder.resolve("axle/remote-desktop-gnome.token");
  }

  @AfterMethod(alwaysRun = true)
  void deleteFolder() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private RestoreToken lock() {
    return RestoreToken.lock(environment, Duration.ZERO, FAILURES);
  }

  public void aStoredTokenIsReadAndItsSuccessorIsPrivate() throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, TOKEN + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    try (RestoreToken token = lock()) {
      assertThat(token.read()).contains(TOKEN);
      token.replace(Optional.of(TOKEN.replace('0', '1')));
    }

    assertThat(file).hasContent(TOKEN.replace('0', '1'));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  public void aDamagedFileIsNoToken() throws IOException {
    try (RestoreToken token = lock()) {
      Files.write(file, new byte[] {0, -1, 'x'});
      assertThat(token.read()).isEmpty();
    }
  }

  public void oneHolderAtATime() {
    try (RestoreToken first = lock()) {
      assertThatThrownBy(this::lock).hasMessageStartingWith("NOT_RESPONDING: Another use of Axle");
      first.replace(Optional.of(TOKEN));
    }
    try (RestoreToken second = lock()) {
      assertThat(second.read()).contains(TOKEN);
    }
  }

  public void aFolderThatCannotBeMadeIsExplained() throws IOException {
    Files.createFile(folder.resolve("axle"));
    assertThatThrownBy(this::lock).hasMessageContaining("Set XDG_STATE_HOME");
  }

  public void aRelativeStateFolderIsIgnored() {
    assertThat(
            RestoreToken.file(
                Map.of("XDG_STATE_HOME", "here", "HOME", "/home/a", "XDG_CURRENT_DESKTOP", "KDE")))
        .hasToString("/home/a/.local/state/axle/remote-desktop-kwin.token");
  }
}
