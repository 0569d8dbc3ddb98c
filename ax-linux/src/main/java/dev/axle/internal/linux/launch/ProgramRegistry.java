package dev.axle.internal.linux.launch;

import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.linux.process.FlatpakSandbox;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.LaunchRequest;
import dev.axle.model.internal.backend.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Lists and launches a desktop's applications. It joins each accessibility tree to its process, and
 * to the launch that started it.
 */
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
    LaunchCommand command = LaunchCommand.of(request, session.environment());
    Failures.checkInterrupt("launching " + command.name());
    running(); // Forgets those that have gone, for callers who only ever launch.
    BusActivation activation = command.activation();
    if (activation == null) {
      return run(command, request, deadline, waiter -> {});
    }
    try (DbusConnection bus = activation.connect(command.environment())) {
      OptionalLong owner = activation.owner(bus);
      if (owner.isPresent()) {
        throw new NoSuchApplicationException(
            "%s is running already, as process %d. Attach to it by name or by that id, or end it."
                .formatted(
                    activation.busName(),
                    FlatpakSandbox.applicationBehind(owner.getAsLong(), Set.of())));
      }
      Path folder = Objects.requireNonNullElse(command.folder(), Path.of(""));
      return run(
          command, request, deadline, waiter -> waiter.activate(activation, bus, folder, deadline));
    }
  }

  private Program run(
      LaunchCommand command,
      LaunchRequest request,
      Deadline deadline,
      Consumer<StartupWaiter> activate) {
    ProcessTree processes = start(command);
    try {
      StartupWaiter waiter = new StartupWaiter(command.name(), processes, session, backends);
      activate.accept(waiter);
      if (!request.treeOptional()) {
        return programOf(waiter.awaitReady(deadline));
      }
      TreelessBackend standIn =
          new TreelessBackend(command.name(), waiter.awaitStart(deadline), processes, session);
      return new TreelessProgram(
          standIn,
          new RunningProgram(standIn, session, processes),
          () -> waiter.findTree().map(this::programOf));
    } catch (RuntimeException e) {
      processes.kill();
      throw e;
    }
  }

  private synchronized ProcessTree start(LaunchCommand command) {
    launched.removeIf(old -> old.output().hasEnded() && old.members().isEmpty());
    ProcessTree processes =
        session.supervisor().start(command.command(), command.environment(), command.folder());
    launched.add(processes);
    return processes;
  }

  private List<RunningProgram> running() {
    List<Backend> now = backends.get();
    synchronized (this) {
      programs.keySet().retainAll(now);
      // The bus learns of an end a moment after the kernel does.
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
                launched.stream()
                    .filter(tree -> tree.contains(backend.pid()))
                    .findAny()
                    .orElse(null)));
  }
}
