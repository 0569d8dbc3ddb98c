package dev.axle.internal.linux.launch;

import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.LaunchRequest;
import dev.axle.model.internal.backend.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A desktop's applications: each tree, joined to its process and to the launch that started it. */
public final class ProgramRegistry {
  private final Session session;
  private final Supplier<List<Backend>> backends;
  private final Map<Backend, RunningProgram> programs = new HashMap<>();
  private final List<ProcessTree> launched = new ArrayList<>();

  public ProgramRegistry(Session session, Supplier<List<Backend>> backends) {
    this.session = session;
    this.backends = backends;
  }

  public List<Program> list() {
    return List.copyOf(running());
  }

  public Optional<Program> ownerOf(WindowInfo window) {
    List<RunningProgram> running = running();
    return running.stream()
        .filter(program -> program.backend().pid() == window.pid())
        .findFirst()
        .or(() -> running.stream().filter(p -> p.hasLaunched(window.pid())).findFirst())
        .map(Program.class::cast);
  }

  /** Leaves no process behind if it fails. */
  public Program launch(LaunchRequest request) {
    Deadline deadline = Deadline.after(request.timeout());
    LaunchCommand invocation = LaunchCommand.of(request, session.environment());
    Failures.checkInterrupt("launching " + invocation.name());
    running(); // Forgets those that have gone, for callers who only ever launch.
    ProcessTree family = start(invocation);
    try {
      return programOf(
          new StartupWaiter(invocation.name(), family, session, backends).awaitReady(deadline));
    } catch (RuntimeException e) {
      family.kill();
      throw e;
    }
  }

  private synchronized ProcessTree start(LaunchCommand invocation) {
    launched.removeIf(old -> old.output().hasEnded() && old.members().isEmpty());
    ProcessTree family =
        session
            .supervisor()
            .start(invocation.command(), invocation.environment(), invocation.folder());
    launched.add(family);
    return family;
  }

  private List<RunningProgram> running() {
    List<Backend> now = backends.get();
    synchronized (this) {
      programs.keySet().retainAll(now);
      // The bus hears of an end a moment after the kernel does.
      return now.stream().map(this::programOf).filter(program -> !program.hasEnded()).toList();
    }
  }

  private synchronized RunningProgram programOf(Backend backend) {
    return programs.computeIfAbsent(
        backend,
        unused ->
            new RunningProgram(
                backend,
                session,
                launched.stream().filter(f -> f.contains(backend.pid())).findAny().orElse(null)));
  }
}
