package dev.axle.internal.linux.launch;

import static java.util.stream.Collectors.toSet;

import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.linux.process.FlatpakSandbox;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.internal.linux.process.Processes;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.Backend;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Waits until a program that has just been started has a window, on screen and in its tree. */
final class StartupWaiter {
  private static final Duration LAST_OUTPUT = Duration.ofSeconds(5);
  private static final Duration FIRST_FOCUS = Duration.ofSeconds(2);
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration IDLE_WITHOUT_TREE = Duration.ofSeconds(8);
  private static final Duration IDLE_WITHOUT_WINDOW = Duration.ofMillis(400);
  private static final Duration LONGEST_START = Duration.ofSeconds(3);
  private static final String OPTION = "Launch.withOptionalTree()";

  private final String name;
  private final ProcessTree processes;
  private final Session session;
  private final Supplier<List<Backend>> backends;
  private final boolean listsWindows;
  private final Set<Integer> earlierWindows;

  // It is on the accessibility bus but gave no answer, so it may well have a tree.
  private volatile boolean unanswered;

  StartupWaiter(
      String name, ProcessTree processes, Session session, Supplier<List<Backend>> backends) {
    this.name = name;
    this.processes = processes;
    this.session = session;
    this.backends = backends;
    listsWindows = session.listsWindows();
    earlierWindows =
        session.isWayland() ? stacking().stream().map(WindowInfo::id).collect(toSet()) : Set.of();
  }

  Backend awaitReady(Deadline deadline) {
    if (!listsWindows) {
      return awaitTree(deadline);
    }
    IdleDetector idleness = new IdleDetector(processes, IDLE_WITHOUT_TREE);
    Backend ready =
        session
            .windows()
            .await(all -> readyAmong(all, idleness), deadline)
            .orElseThrow(() -> late(deadline));
    awaitFocus();
    return ready;
  }

  /** Gives a program that may have no window a moment to start, and returns its main process. */
  ProcessHandle awaitStart(Deadline deadline) {
    Deadline longest = Deadline.after(LONGEST_START);
    IdleDetector idleness = new IdleDetector(processes, IDLE_WITHOUT_WINDOW);
    while (!deadline.hasPassed() && !longest.hasPassed() && !hasEnded() && !idleness.isIdle()) {
      Optional<ProcessHandle> owner =
          ownWindows(stacking()).stream().findFirst().flatMap(it -> ProcessHandle.of(it.pid()));
      if (owner.isPresent()) {
        awaitFocus();
        return owner.get();
      }
      pause();
    }
    ProcessHandle root = processes.root().toHandle();
    List<ProcessHandle> members = processes.members();
    // A wrapper may end well and leave the program running.
    return members.isEmpty() || processes.root().isAlive() || processes.root().exitValue() != 0
        ? root
        : members.get(0);
  }

  /** Its tree, if that has a window by now. The menu of a tray icon counts. */
  Optional<Backend> findTree() {
    List<WindowInfo> all = stacking();
    return !listsWindows
        ? ownBackends().stream().filter(this::listsAWindow).findFirst()
        : treeOf(showing(all).filter(window -> !window.isSplash()).toList(), all);
  }

  private void awaitFocus() {
    if (session.isPrivate()) {
      // The window manager is about to give it the focus, and keys may follow at once.
      session
          .windows()
          .awaitThat(
              all -> ownWindows(all).stream().anyMatch(WindowInfo::isActive),
              Deadline.after(FIRST_FOCUS));
    }
  }

  /** Waits until a service is on the session bus, and asks it to show itself. */
  void activate(BusActivation activation, DbusConnection bus, Path folder, Deadline deadline) {
    while (activation.owner(bus).isEmpty()) {
      checkNotEnded();
      if (deadline.hasPassed()) {
        throw failure(
            "did not take the name %s on the session bus within %s, and was killed. Allow it more time. "
                .formatted(activation.busName(), deadline));
      }
      pause();
    }
    Optional<String> refusal = activation.activate(bus, folder, deadline);
    if (refusal.isPresent()) {
      throw failure("refused to open, and was killed (" + refusal.get() + "). ");
    }
  }

  private void pause() {
    LockSupport.parkNanos(POLL.toNanos());
    Failures.checkInterrupt("launching " + name);
  }

  private Backend awaitTree(Deadline deadline) {
    while (!deadline.hasPassed()) {
      checkNotEnded();
      Optional<Backend> ready = findTree();
      if (ready.isPresent()) {
        return ready.get();
      }
      pause();
    }
    throw late(deadline);
  }

  private Optional<Backend> readyAmong(List<WindowInfo> all, IdleDetector idleness) {
    checkNotEnded();
    unanswered = false;
    Optional<Backend> tree = treeOf(ownWindows(all), all);
    if (tree.isPresent() || unanswered || !looksStarted(all)) {
      idleness.reset();
    } else if (idleness.isIdle()) {
      throw noTree("while it was idle for " + IDLE_WITHOUT_TREE.toSeconds() + " s", "");
    }
    return tree;
  }

  /** Not every splash screen says what it is, but none has a title bar. */
  private boolean looksStarted(List<WindowInfo> all) {
    return showing(all).noneMatch(WindowInfo::isSplash)
        && ownWindows(all).stream().anyMatch(StartupWaiter::hasTitleBar);
  }

  private static boolean hasTitleBar(WindowInfo window) {
    return window.content().y() - window.frame().y() > window.content().x() - window.frame().x();
  }

  private Optional<Backend> treeOf(List<WindowInfo> windows, List<WindowInfo> all) {
    List<Long> owners = windows.stream().map(WindowInfo::pid).toList();
    if (owners.isEmpty() && !hasNewWindowWithoutOwner(all)) {
      return Optional.empty();
    }
    List<Backend> own = ownBackends();
    List<Backend> owning = own.stream().filter(app -> owners.contains(app.pid())).toList();
    // In a sandbox, a proxy is on the bus in the window owner's stead.
    return (owning.isEmpty() ? own : owning).stream().filter(this::listsAWindow).findFirst();
  }

  /** GNOME Shell names no owners. Axle tells them from the trees, which does not always succeed. */
  private boolean hasNewWindowWithoutOwner(List<WindowInfo> all) {
    return session.isWayland()
        && all.stream()
            .filter(window -> window.isShowing() && !window.isPopUp())
            .anyMatch(window -> window.pid() == 0 && !earlierWindows.contains(window.id()));
  }

  private List<WindowInfo> ownWindows(List<WindowInfo> all) {
    return showing(all).filter(window -> !window.isPopUp() && !window.isSplash()).toList();
  }

  private Stream<WindowInfo> showing(List<WindowInfo> all) {
    return all.stream().filter(window -> window.isShowing() && processes.contains(window.pid()));
  }

  private List<WindowInfo> stacking() {
    return listsWindows ? session.windows().stacking() : List.of();
  }

  private List<Backend> ownBackends() {
    return backends.get().stream().filter(backend -> processes.contains(backend.pid())).toList();
  }

  private boolean listsAWindow(Backend backend) {
    try {
      return backend.childCount(backend.root()) > 0;
    } catch (NotRespondingException | ElementGoneException stillStarting) {
      unanswered = true;
      return false;
    }
  }

  private boolean hasEnded() {
    return !processes.root().isAlive() && processes.members().isEmpty();
  }

  /** A wrapper may end well and leave the application running. */
  private void checkNotEnded() {
    Process root = processes.root();
    if (root.isAlive() || (root.exitValue() == 0 && !processes.members().isEmpty())) {
      return;
    }
    String hint =
        root.exitValue() == 0
            ? "If it handed its work to a copy that was running, attach to that one by name. "
            : "";
    throw failure("exited with code " + root.exitValue() + " before it showed a window. " + hint);
  }

  private NoSuchApplicationException late(Deadline deadline) {
    List<WindowInfo> all = stacking();
    if (!ownWindows(all).isEmpty()) {
      return noTree("within " + deadline, "To wait longer, raise the launch's timeout. ");
    }
    if (!listsWindows || hasNewWindowWithoutOwner(all)) {
      return failure(
          "showed no window in an accessibility tree within %s, and was killed. This compositor does not tell whether it had one without a tree. To drive such a program by keys and the mouse, use %s. To wait longer, raise the launch's timeout. "
              .formatted(deadline, OPTION));
    }
    return failure(
        "showed %s within %s, and was killed. To start a program that has no window, use %s. To wait longer, raise the launch's timeout. "
            .formatted(
                showing(all).anyMatch(WindowInfo::isSplash) ? "only a splash screen" : "no window",
                deadline,
                OPTION));
  }

  private NoSuchApplicationException noTree(String when, String otherCure) {
    if (processes.members().stream()
        .anyMatch(member -> Processes.hasLoaded(member.pid(), "libQt5WaylandClient"))) {
      return failure(
          "showed a window but no accessibility tree %s, and was killed. It ran Qt 5 as a Wayland client, which has no tree on some systems. Launch it with QT_QPA_PLATFORM=xcb. "
              .formatted(when));
    }
    String swing =
        ownWindows(stacking()).stream()
                .anyMatch(window -> FlatpakSandbox.of(window.pid()).isPresent())
            ? "In a Flatpak, Swing has a tree only if the Flatpak brings the bridge. "
            : ToolkitEnvironment.swingBridge().isPresent()
                ? ""
                : "Swing needs a bridge: apt-get install libatk-wrapper-java-jni x11-utils. ";
    return failure(
        "showed a window but no accessibility tree %s, and was killed. To drive it by keys, the mouse and screenshots, use %s. %s%s"
            .formatted(when, OPTION, otherCure, swing));
  }

  private NoSuchApplicationException failure(String what) {
    processes.kill();
    processes.output().awaitEnd(Deadline.after(LAST_OUTPUT));
    return new NoSuchApplicationException(name + " " + what + processes.output().describeEnd());
  }
}
