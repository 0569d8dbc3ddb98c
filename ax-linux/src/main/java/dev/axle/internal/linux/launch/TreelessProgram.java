package dev.axle.internal.linux.launch;

import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.backend.Program;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** A program that was launched without a tree. Once it shows one, it is like any other. */
final class TreelessProgram implements Program {
  private final TreelessBackend standIn;
  private final Supplier<Optional<RunningProgram>> withTree;
  private volatile RunningProgram current;

  /** {@code plain} is the program with {@code standIn} for a tree. */
  TreelessProgram(
      TreelessBackend standIn, RunningProgram plain, Supplier<Optional<RunningProgram>> withTree) {
    this.standIn = standIn;
    this.withTree = withTree;
    current = plain;
  }

  @Override
  public Backend backend() {
    return current.backend();
  }

  @Override
  public boolean awaitsTree() {
    return backend().equals(standIn);
  }

  @Override
  public Node findRoot() {
    if (awaitsTree()) {
      withTree
          .get()
          .ifPresent(
              found -> {
                standIn.handOverTo(found.backend());
                current = found;
              });
    }
    return backend().root();
  }

  @Override
  public void awaitWindow(Duration timeout) {
    if (awaitsTree()) {
      standIn.awaitWindow(Deadline.after(timeout));
    }
  }

  @Override
  public String name() {
    return current.name();
  }

  @Override
  public boolean isRunning() {
    return current.isRunning();
  }

  @Override
  public void activate() {
    current.activate();
  }

  @Override
  public void hide() {
    current.hide();
  }

  @Override
  public void show() {
    current.show();
  }

  @Override
  public void quit(Duration timeout) {
    current.quit(timeout);
  }

  @Override
  public void kill() {
    current.kill();
  }

  @Override
  public String output() {
    return current.output();
  }

  @Override
  public OptionalInt exitCode() {
    return current.exitCode();
  }
}
