package dev.axle.internal.jni.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.wayland.Compositor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;

/**
 * The file with the portal's token, locked. A token restores the user's consent once and is then
 * replaced, so only one thread of one process may be between reading and replacing it.
 */
public final class RestoreToken implements AutoCloseable {
  /** The portal fails a request whose token is not a UUID. */
  private static final Pattern TOKEN =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final int MOST_BYTES = 256;
  private static final int POLL_MILLIS = 20;

  /** A file lock belongs to the whole process, and ends when any channel of the file is closed. */
  private static final Map<Path, Semaphore> TURNS = new ConcurrentHashMap<>();

  private final Path file;
  private final Semaphore turn;
  private final FileChannel lock;
  private final FailureFactory failures;

  private RestoreToken(Path file, Semaphore turn, FileChannel lock, FailureFactory failures) {
    this.file = file;
    this.turn = turn;
    this.lock = lock;
    this.failures = failures;
  }

  /** Where the token is kept. One desktop's token means nothing to another's portal. */
  public static Path file(Map<String, String> environment) {
    String state = environment.getOrDefault("XDG_STATE_HOME", "");
    String home = environment.getOrDefault("HOME", "");
    Path folder =
        state.startsWith("/")
            ? Path.of(state)
            : Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".local", "state");
    String desktop = Compositor.of(environment).name().toLowerCase(Locale.ROOT);
    return folder.resolve("axle").resolve("remote-desktop-" + desktop + ".token");
  }

  static RestoreToken lock(
      Map<String, String> environment, Duration timeout, FailureFactory failures) {
    Path file = file(environment);
    long end = System.nanoTime() + timeout.toNanos();
    try {
      Path folder = Files.createDirectories(file.resolveSibling(""), mode("rwx------"));
      Path lockFile = folder.toRealPath().resolve(file.getFileName() + ".lock");
      Semaphore turn = TURNS.computeIfAbsent(lockFile, unused -> new Semaphore(1, true));
      if (turn.tryAcquire(timeout.toNanos(), NANOSECONDS)) {
        RestoreToken token = new RestoreToken(file, turn, open(lockFile, turn), failures);
        if (token.awaitLock(end)) {
          return token;
        }
      }
      throw failures.create(
          "NOT_RESPONDING",
          "Another use of Axle has been asking for remote control for %d s, and holds %s. Answer its dialog, or end it."
              .formatted(timeout.toSeconds(), lockFile),
          -1);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw failures.create("INTERRUPTED", "Interrupted while waiting for the desktop portal.", -1);
    } catch (IOException failure) {
      throw cannotKeep(file, failure, failures);
    }
  }

  private static FileChannel open(Path lockFile, Semaphore turn) throws IOException {
    try {
      return FileChannel.open(lockFile, Set.of(CREATE, WRITE), mode("rw-------"));
    } catch (IOException failure) {
      turn.release();
      throw failure;
    }
  }

  /** Closes this unless it returns true. */
  private boolean awaitLock(long end) throws IOException, InterruptedException {
    boolean locked = false;
    try {
      // The system has no wait for a file lock with a time limit.
      while (lock.tryLock() == null) {
        if (System.nanoTime() - end >= 0) {
          return false;
        }
        Thread.sleep(POLL_MILLIS);
      }
      locked = true;
      return true;
    } finally {
      if (!locked) {
        close();
      }
    }
  }

  /** Empty if there is none, or the file holds something else. */
  Optional<String> read() {
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(new String(in.readNBytes(MOST_BYTES), ISO_8859_1).strip())
          .filter(TOKEN.asMatchPredicate());
    } catch (NoSuchFileException none) {
      return Optional.empty();
    } catch (IOException failure) {
      throw cannotKeep(file, failure, failures);
    }
  }

  /** The portal gives no token if the user chose that the consent is not remembered. */
  void replace(Optional<String> token) {
    try {
      if (token.isEmpty()) {
        Files.deleteIfExists(file);
        return;
      }
      Path next = file.resolveSibling(file.getFileName() + ".new");
      Files.deleteIfExists(next);
      Files.writeString(Files.createFile(next, mode("rw-------")), token.get() + "\n");
      Files.move(next, file, ATOMIC_MOVE);
    } catch (IOException failure) {
      throw cannotKeep(file, failure, failures);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException failure) {
      throw cannotKeep(file, failure, failures);
    } finally {
      turn.release();
    }
  }

  private static FileAttribute<?> mode(String permissions) {
    return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions));
  }

  private static RuntimeException cannotKeep(
      Path file, IOException cause, FailureFactory failures) {
    return failures.create(
        "SYSTEM",
        "Axle cannot keep the consent to remote control in %s (%s). Set XDG_STATE_HOME to a folder that you can write."
            .formatted(file, cause),
        -1);
  }
}
