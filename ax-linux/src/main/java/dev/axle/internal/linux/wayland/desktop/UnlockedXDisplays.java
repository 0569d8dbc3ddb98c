package dev.axle.internal.linux.wayland.desktop;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.axle.internal.linux.display.PrivateServers;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Keeps a starting compositor away from other servers' X displays. It takes the first number that
 * has no lock file, and replaces that socket. But a display that GDM started has no lock, nor has
 * one that a container sees only as a socket.
 *
 * <p>So each gets a lock for that moment: a link to the desktop's folder, by which other desktops
 * and the supervisor know it.
 */
final class UnlockedXDisplays {
  private final List<Path> locks = new ArrayList<>();

  private UnlockedXDisplays() {}

  /** Locks them while {@code start} runs, which returns once the compositor has its display. */
  static <T> T avoid(PrivateServers servers, Path folder, Supplier<T> start) {
    UnlockedXDisplays displays = new UnlockedXDisplays();
    // Compositors try only low numbers. Every desktop locks in the same order.
    Stream.ofNullable(new File("/tmp/.X11-unix").list())
        .flatMap(Stream::of)
        .filter(name -> name.matches("X\\d{1,2}"))
        .sorted()
        .forEach(name -> displays.take(Path.of("/tmp/." + name + "-lock"), servers, folder));
    try {
      return start.get();
    } finally {
      displays.unlock();
    }
  }

  private void take(Path lock, PrivateServers servers, Path folder) {
    while (!Files.isRegularFile(lock, NOFOLLOW_LINKS)) {
      try {
        locks.add(Files.createSymbolicLink(lock, folder));
        return;
      } catch (FileAlreadyExistsException taken) {
        if (Files.isSymbolicLink(lock) && Files.isDirectory(lock)) {
          servers.pause("Another private desktop, which holds " + lock + ",");
        } else if (Files.exists(lock, NOFOLLOW_LINKS)) {
          return; // No running desktop will remove it, so it does the job.
        }
      } catch (IOException e) {
        return; // The compositor cannot lock it either.
      }
    }
  }

  private void unlock() {
    for (Path lock : locks) {
      try {
        Files.deleteIfExists(lock);
      } catch (IOException e) {
        // The supervisor tries again at the desktop's end.
      }
    }
  }
}
