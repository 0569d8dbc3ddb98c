package dev.axle.internal.linux.process;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.common.base.Joiner;
import com.google.common.io.Resources;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.axle.model.AxleException;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Starts a desktop's programs, and ends them all when it is closed or the JVM dies.
 *
 * <p>A daemon leaves its parent, its process group and often its environment behind, but it keeps
 * its resource limits. So each program is marked with a unique value of the limit on file locks,
 * which Linux does not enforce. A shell that outlives the JVM, {@code supervisor.sh}, does the
 * ending.
 */
public final class ProcessSupervisor implements AutoCloseable {
  /** Holds a supervisor's id. It marks programs that others start with a private environment. */
  public static final String MARK_VARIABLE = "AXLE_PRIVATE_DESKTOP";

  private static final int NINE_DIGITS = 1_000_000_000;
  private static final File NOTHING = new File("/dev/null");

  private final int id;
  private final List<Path> files;
  private final String setsid = Executables.require("setsid", "util-linux", System.getenv());
  private final String prlimit = Executables.require("prlimit", "util-linux", System.getenv());
  private final List<Long> displayOwners = new ArrayList<>();
  private @Nullable Process shell;
  private int started;
  private boolean closed;

  /** Creates one that removes {@code files} after the processes have ended. */
  public ProcessSupervisor(int id, List<Path> files) {
    this.id = id;
    this.files = List.copyOf(files);
  }

  /** A random number of nine digits. */
  public static int newId() {
    return new SecureRandom().nextInt(NINE_DIGITS / 10, NINE_DIGITS);
  }

  /** Begins to watch for the JVM's death, if that has not begun. */
  public synchronized void watch() {
    checkState(!closed, "The desktop is closed.");
    if (shell != null && shell.isAlive()) {
      return;
    }
    // Unmarked, so that the supervisor of an enclosing desktop lets this one finish its work.
    List<String> command =
        new ArrayList<>(List.of(setsid, prlimit, "--locks=0:", "/bin/sh", "-s", "axle-supervisor"));
    command.add(Integer.toString(id));
    files.forEach(file -> command.add(file.toString()));
    try {
      shell = helper(command).redirectOutput(Redirect.DISCARD).start();
      Resources.copy(
          Resources.getResource(ProcessSupervisor.class, "supervisor.sh"), shell.getOutputStream());
      sendDisplayOwners(shell);
    } catch (IOException e) {
      throw cannotStart("/bin/sh", e);
    }
  }

  /** At the end, removes the sockets and locks of X displays that this process has left behind. */
  public synchronized void removeXDisplaysOf(long pid) {
    displayOwners.add(pid);
    watch();
    try {
      sendDisplayOwners(requireNonNull(shell));
    } catch (IOException e) {
      throw cannotStart("/bin/sh", e);
    }
  }

  /** Starts a command with exactly that environment, no input and no terminal. */
  public ProcessTree start(List<String> command, Map<String, String> environment) {
    return start(command, environment, null);
  }

  /** The same in a working folder; null means the JVM's. */
  public synchronized ProcessTree start(
      List<String> command, Map<String, String> environment, @Nullable Path folder) {
    watch();
    long mark = (long) id * NINE_DIGITS + ++started;
    List<String> marked = new ArrayList<>(List.of(setsid, prlimit, "--locks=" + mark + ":", "--"));
    marked.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(marked).redirectInput(NOTHING);
    builder.directory(folder == null ? null : folder.toFile());
    replace(builder.environment(), environment);
    try {
      // The JVM closes a process's pipe when that process ends, which would kill a child that
      // prints later. So the processes print to a cat, which ends when the last of them does.
      Process relay = helper(List.of(setsid, "cat")).start();
      try {
        OutputTail output = OutputTail.follow(relay.getInputStream(), Long.toString(mark));
        builder.redirectOutput(new File("/proc/" + relay.pid() + "/fd/0"));
        return new ProcessTree(builder.redirectErrorStream(true).start(), mark, output);
      } finally {
        relay.getOutputStream().close();
      }
    } catch (IOException e) {
      throw cannotStart(command.get(0), e);
    }
  }

  /** Returns once the processes have ended. It finishes that even on an interrupted thread. */
  @Override
  public synchronized void close() {
    if (closed || shell == null) {
      closed = true;
      return;
    }
    watch(); // Someone may have killed the shell.
    closed = true;
    try {
      shell.getOutputStream().close();
      Uninterruptibles.getUninterruptibly(shell.onExit(), 60, SECONDS);
    } catch (IOException | ExecutionException | TimeoutException e) {
      throw new AxleException(
          "The desktop's processes have not ended; one may be stuck on a disk or a network mount."
              + " Process "
              + shell.pid()
              + " goes on trying.",
          e);
    }
  }

  private void sendDisplayOwners(Process to) throws IOException {
    String line = "display_owners='" + Joiner.on(' ').join(displayOwners) + "'\n";
    to.getOutputStream().write(line.getBytes(US_ASCII));
    to.getOutputStream().flush();
  }

  private static ProcessBuilder helper(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.DISCARD);
    builder.environment().keySet().retainAll(List.of("PATH"));
    return builder.directory(new File("/"));
  }

  /** Leaves equal entries alone: the JVM keeps their bytes, which a locale may fail to encode. */
  private static void replace(Map<String, String> inherited, Map<String, String> wanted) {
    inherited.entrySet().removeIf(entry -> !entry.getValue().equals(wanted.get(entry.getKey())));
    wanted.forEach(inherited::putIfAbsent);
  }

  private static AxleException cannotStart(String program, IOException cause) {
    return new AxleException("Cannot start " + program + ": " + cause.getMessage(), cause);
  }
}
