package dev.axle.internal.linux.session;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import com.google.common.io.Resources;
import dev.axle.internal.linux.process.ProcessSupervisor;
import dev.axle.model.NoDesktopException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Where a private desktop keeps its folders, its cookie and its sockets. */
record PrivateFiles(int id, int display, Path root) {
  // A socket's path holds 107 bytes, and applications put theirs deep inside these folders.
  private static final Pattern FIT_FOR_SOCKETS = Pattern.compile("/[\\w./-]{0,30}");
  private static final int ANY_ADDRESS = 0xffff;

  /** Names that nothing uses yet. Nothing is created. */
  static PrivateFiles choose() {
    String temporary = System.getProperty("java.io.tmpdir");
    Path parent = Path.of(FIT_FOR_SOCKETS.matcher(temporary).matches() ? temporary : "/tmp");
    while (true) {
      int id = ProcessSupervisor.newId();
      // Left to choose, Xvfb would take over the number of a display that a container only sees as
      // a socket file, and would give an ended desktop's number to the next one.
      PrivateFiles files = new PrivateFiles(id, 1000 + id % 30_000, parent.resolve("axle-" + id));
      if (files.all().stream().noneMatch(Files::exists)) {
        return files;
      }
    }
  }

  /** What to remove at the end. A killed X server leaves its socket. */
  List<Path> all() {
    return List.of(root, Path.of("/tmp/.X11-unix/X" + display));
  }

  /** The fresh folders, by the variables that name them. */
  Map<String, Path> folders() {
    return Map.of(
        "HOME", root.resolve("home"),
        "XDG_CONFIG_HOME", root.resolve("home/.config"),
        "XDG_CACHE_HOME", root.resolve("home/.cache"),
        "XDG_DATA_HOME", root.resolve("home/.local/share"),
        "XDG_STATE_HOME", root.resolve("home/.local/state"),
        "XDG_RUNTIME_DIR", root.resolve("run"),
        "TMPDIR", root.resolve("tmp"));
  }

  Path authority() {
    return root.resolve("run/Xauthority");
  }

  Path busSocket() {
    return root.resolve("run/bus");
  }

  Path windowManagerSettings() {
    return root.resolve("openbox.xml");
  }

  void create() {
    var ownerOnly =
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
    try {
      Files.createDirectory(root, ownerOnly);
      for (Path folder : folders().values()) {
        Files.createDirectories(folder, ownerOnly);
      }
      Files.write(authority(), newCookie());
      Files.write(
          windowManagerSettings(),
          Resources.toByteArray(Resources.getResource(PrivateFiles.class, "openbox.xml")));
    } catch (IOException e) {
      throw new NoDesktopException(
          "Cannot create the private desktop's files in "
              + root
              + " ("
              + e
              + "). Make room there, or name another folder with -Djava.io.tmpdir.");
    }
  }

  /** An X authority entry: the family, then the address, display, scheme and secret. */
  private byte[] newCookie() {
    byte[] secret = new byte[16];
    new SecureRandom().nextBytes(secret);
    ByteArrayDataOutput entry = ByteStreams.newDataOutput();
    entry.writeShort(ANY_ADDRESS);
    byte[] number = Integer.toString(display).getBytes(US_ASCII);
    byte[] scheme = "MIT-MAGIC-COOKIE-1".getBytes(US_ASCII);
    for (byte[] field : List.of(new byte[0], number, scheme, secret)) {
      entry.writeShort(field.length);
      entry.write(field);
    }
    return entry.toByteArray();
  }
}
