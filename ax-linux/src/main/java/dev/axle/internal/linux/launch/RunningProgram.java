package dev.axle.internal.linux.launch;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.google.common.collect.Lists;
import dev.axle.internal.linux.process.FlatpakSandbox;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.internal.linux.process.Processes;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.Attribute;
import dev.axle.model.ElementGoneException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.Program;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An application's process and windows. It has a process tree only if it was launched here. */
final class RunningProgram implements Program {
  private static final Duration EXIT_TIMEOUT = Duration.ofSeconds(2);

  private final Backend backend;
  private final Session session;
  private final @Nullable ProcessTree processes;
  // Null for one outside this container. A handle notices when its pid is given to another.
  private final @Nullable ProcessHandle process;
  private final String processName;
  // A wrapper that left before the application did cannot know how it ended.
  private final @Nullable Process launchedProcess;

  RunningProgram(Backend backend, Session session, @Nullable ProcessTree processes) {
    this.backend = backend;
    this.session = session;
    this.processes = processes;
    Process root = processes == null ? null : processes.root();
    if (root != null && root.pid() == backend.pid()) {
      // It may have ended already.
      process = root.toHandle();
      launchedProcess = root;
    } else {
      process = backend.pid() > 0 ? ProcessHandle.of(backend.pid()).orElse(null) : null;
      launchedProcess = root != null && root.isAlive() ? root : null;
    }
    processName = Processes.name(backend.pid());
  }

  @Override
  public Backend backend() {
    return backend;
  }

  @Override
  public String name() {
    return backend.root().lastSeen(Attribute.TITLE) instanceof String title && !title.isEmpty()
        ? title
        : processName;
  }

  @Override
  public boolean isRunning() {
    return process == null ? backend.exists(backend.root()) : !hasEnded();
  }

  /** Like the opposite of {@link #isRunning}, but it never asks the application. */
  boolean hasEnded() {
    return process != null && !Processes.isRunning(process);
  }

  boolean hasLaunched(long pid) {
    return processes != null && processes.contains(pid);
  }

  @Override
  public void activate() {
    List<WindowInfo> windows = requireWindows();
    WindowInfo front = windows.get(0);
    session
        .windows()
        .activate(windows.stream().filter(WindowInfo::isShowing).findFirst().orElse(front).id());
  }

  // Dialogs go and come back with the windows that they belong to.
  @Override
  public void hide() {
    Lists.reverse(requireWindows()).forEach(window -> session.windows().minimize(window.id()));
  }

  @Override
  public void show() {
    Lists.reverse(requireWindows()).forEach(window -> session.windows().restore(window.id()));
  }

  @Override
  public void quit(Duration timeout) {
    if (!isRunning()) {
      return;
    }
    Deadline deadline = Deadline.after(timeout);
    List<ProcessHandle> sandbox = ownSandbox();
    List<WindowInfo> windows = windowsFrontFirst();
    // With no tree and no window, nothing tells the program from a wrapper around it.
    List<ProcessHandle> ending =
        processes != null && backend instanceof TreelessBackend && windows.isEmpty()
            ? processes.members()
            : List.of(requireProcess());
    if (windows.isEmpty()) {
      ending.forEach(ProcessHandle::destroy);
    }
    // One at a time, because a window ignores the request while its dialog is open.
    if (!windows.stream().allMatch(window -> closes(window.id(), deadline))
        || !ending.stream().allMatch(each -> Processes.awaitEnd(each, deadline))) {
      throw new WaitTimeoutException(
          WaitTimeoutException.Reason.STILL_THERE,
          "%s did not quit within %s. If it asks a question, answer that; or else kill it.%s"
              .formatted(
                  name(),
                  deadline,
                  windowsFrontFirst().stream()
                      .findFirst()
                      .map(front -> " In front is its " + front + ".")
                      .orElse("")));
    }
    // A sandbox ends a moment after its application, unless that has left a daemon in it.
    Deadline tidied = Deadline.after(EXIT_TIMEOUT);
    sandbox.forEach(each -> Processes.awaitEnd(each, tidied));
  }

  @Override
  public void kill() {
    if (processes != null) {
      processes.kill();
    } else if (isRunning()) {
      Processes.kill(Stream.concat(Stream.of(requireProcess()), ownSandbox().stream()).toList());
    }
  }

  @Override
  public String output() {
    if (processes == null) {
      return "";
    }
    if (hasEnded() && !Thread.currentThread().isInterrupted()) {
      processes.output().awaitEnd(Deadline.after(EXIT_TIMEOUT));
    }
    return processes.output().text();
  }

  @Override
  public OptionalInt exitCode() {
    try {
      return launchedProcess != null
              && hasEnded()
              && launchedProcess.waitFor(EXIT_TIMEOUT.toNanos(), NANOSECONDS)
          ? OptionalInt.of(launchedProcess.exitValue())
          : OptionalInt.empty();
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for the exit code of " + name());
    }
  }

  /** The processes of its Flatpak. A program that was started from a Flatpak IDE has none. */
  private List<ProcessHandle> ownSandbox() {
    return FlatpakSandbox.of(backend.pid())
        .filter(sandbox -> sandbox.isMadeFor(backend.pid()))
        .map(FlatpakSandbox::processes)
        .orElse(List.of());
  }

  private boolean closes(int id, Deadline deadline) {
    session.windows().askToClose(id);
    return session.windows().awaitThat(all -> all.stream().noneMatch(w -> w.id() == id), deadline);
  }

  private List<WindowInfo> windowsFrontFirst() {
    List<WindowInfo> managed =
        Lists.reverse(session.windows().stacking()).stream().filter(w -> !w.isPopUp()).toList();
    List<WindowInfo> own = managed.stream().filter(w -> w.pid() == backend.pid()).toList();
    return own.isEmpty() ? managed.stream().filter(w -> hasLaunched(w.pid())).toList() : own;
  }

  private List<WindowInfo> requireWindows() {
    List<WindowInfo> windows = windowsFrontFirst();
    if (hasEnded()) {
      throw new ElementGoneException(name() + " has ended. Launch it again.");
    }
    if (windows.isEmpty()) {
      throw new UnsupportedException(name() + " has no window. Have it open one first.");
    }
    return windows;
  }

  private ProcessHandle requireProcess() {
    return Optional.ofNullable(process)
        .filter(handle -> !handle.equals(ProcessHandle.current()))
        .orElseThrow(
            () ->
                new UnsupportedException(
                    name()
                        + " is this JVM, or runs outside this container, so Axle cannot end it."
                        + " Use its own Quit command."));
  }
}
