package dev.axle.internal.linux.process;

import java.time.Duration;
import java.util.List;

/** A program that a {@link ProcessSupervisor} started, with every process that descends from it. */
public final class ProcessTree {
  private final Process root;
  private final String limitLine;
  private final OutputTail output;

  ProcessTree(Process root, long mark, OutputTail output) {
    this.root = root;
    this.limitLine = "Max file locks            " + mark + " ";
    this.output = output;
  }

  /** The process that was started. It may end long before the others. */
  public Process root() {
    return root;
  }

  /** What all the processes print, on standard output and standard error. */
  public OutputTail output() {
    return output;
  }

  /** Whether {@code pid} is a running process of this tree. */
  public boolean contains(long pid) {
    return ((pid == root.pid() && root.isAlive())
            || Processes.read(pid, "limits").contains(limitLine))
        && Processes.isRunning(pid);
  }

  /** The processes that are running now. */
  public List<ProcessHandle> members() {
    return Processes.matching(this::contains);
  }

  /** The processor time that its running processes have used. */
  public Duration processorTime() {
    return members().stream()
        .map(member -> Processes.processorTime(member.pid()))
        .reduce(Duration.ZERO, Duration::plus);
  }

  /** Kills them all, and returns once they have ended. It finishes even if interrupted. */
  public void kill() {
    // Round after round, because one may start another while the list is being made.
    for (List<ProcessHandle> left = members(); !left.isEmpty(); left = members()) {
      Processes.kill(left);
    }
  }
}
