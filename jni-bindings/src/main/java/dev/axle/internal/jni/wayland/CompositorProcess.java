package dev.axle.internal.jni.wayland;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A running compositor, found without connecting to it. A compositor locks a file beside its
 * socket, and the kernel tells everyone who holds a lock.
 *
 * @param name the name of its program, cut to 15 characters
 */
record CompositorProcess(long pid, String name, Path socket) {
  private static final Pattern LOCK =
      Pattern.compile(
          "(?m)^\\d+: FLOCK +\\w+ +WRITE +(\\d+) (\\p{XDigit}+):(\\p{XDigit}+):(\\d+) ");
  private static final Pattern LISTENING =
      Pattern.compile("(?m)^\\S+ \\S+ \\S+ 00010000 \\S+ \\S+ +\\d+ (/.*)$");
  private static final Pattern LOCAL_DISPLAY = Pattern.compile("(?:unix)?:(\\d+)(?:\\.\\d+)?");

  /** The one that listens there. Empty if there is none, or it is outside this container. */
  static Optional<CompositorProcess> at(String socket) {
    return at(socket, locks());
  }

  /** The one whose Xwayland serves an X display such as {@code :0}. */
  static Optional<CompositorProcess> behindXDisplay(String display) {
    Matcher local = LOCAL_DISPLAY.matcher(display);
    if (!local.matches()) {
      return Optional.empty();
    }
    // An X server writes its own id here. For Xwayland the compositor does; sway ends it with a
    // NUL.
    String owner = read("/tmp/.X" + local.group(1) + "-lock").trim();
    List<MatchResult> held =
        owner.isEmpty()
            ? List.of()
            : locks().stream().filter(lock -> lock.group(1).equals(owner)).toList();
    if (held.isEmpty()) {
      return Optional.empty();
    }
    return LISTENING
        .matcher(read("/proc/net/unix"))
        .results()
        .flatMap(socket -> at(socket.group(1), held).stream())
        .findFirst();
  }

  private static Optional<CompositorProcess> at(String socket, List<MatchResult> locks) {
    Map<String, Object> file;
    try {
      file = Files.readAttributes(Path.of(Path.of(socket).toRealPath() + ".lock"), "unix:dev,ino");
    } catch (IOException | InvalidPathException noCompositor) {
      return Optional.empty();
    }
    List<MatchResult> alike =
        locks.stream()
            .filter(
                lock ->
                    file.get("ino") instanceof Long inode
                        && lock.group(4).equals(Long.toUnsignedString(inode)))
            .toList();
    return alike.stream()
        .filter(lock -> Long.valueOf(device(lock)).equals(file.get("dev")))
        .map(lock -> holder(lock, socket))
        .findFirst()
        // On some file systems a file and its lock name different devices.
        .or(
            () ->
                alike.stream()
                    .map(lock -> holder(lock, socket))
                    .filter(holder -> holder.kind() != Compositor.OTHER)
                    .findFirst())
        .filter(holder -> !holder.name().isEmpty());
  }

  Compositor kind() {
    // A distribution may run it through a wrapper with a longer name.
    if (name.contains("kwin")) {
      return Compositor.KWIN;
    }
    if (name.contains("gnome-shell")) {
      return Compositor.GNOME;
    }
    return name.contains("sway") ? Compositor.SWAY : Compositor.OTHER;
  }

  /** The socket on which a sway takes commands, if it has the name that sway gives it. */
  Optional<Path> swaySocket() {
    try {
      Object user = Files.getAttribute(socket, "unix:uid");
      return Optional.of(socket.resolveSibling("sway-ipc." + user + "." + pid + ".sock"))
          .filter(Files::exists);
    } catch (IOException ended) {
      return Optional.empty();
    }
  }

  private static List<MatchResult> locks() {
    return LOCK.matcher(read("/proc/locks")).results().toList();
  }

  private static CompositorProcess holder(MatchResult lock, String socket) {
    long pid = Long.parseLong(lock.group(1));
    return new CompositorProcess(pid, read("/proc/" + pid + "/comm").strip(), Path.of(socket));
  }

  /** The device's number as {@code stat} gives it. */
  private static long device(MatchResult lock) {
    long major = Long.parseLong(lock.group(2), 16);
    long minor = Long.parseLong(lock.group(3), 16);
    return (major << 8) | (minor & 0xff) | ((minor >> 8) << 20);
  }

  private static String read(String file) {
    // In large pieces, since the kernel's lists can lose an entry between two reads.
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException missing) {
      return "";
    }
  }
}
