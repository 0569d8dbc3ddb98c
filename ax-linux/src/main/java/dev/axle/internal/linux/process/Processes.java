package dev.axle.internal.linux.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Inspects, awaits and kills any process, whether or not Axle started it. */
public final class Processes {
  // Only a parent is notified that a process has ended. The JDK polls for others too, but in
  // seconds.
  private static final Duration POLL = Duration.ofMillis(5);
  private static final Duration TIME_TO_DIE = Duration.ofSeconds(30);

  // In /proc/PID/stat, counted from the state.
  private static final int FIELDS_BEFORE_TIMES = 11;
  private static final Duration TICK = Duration.ofMillis(10);

  private Processes() {}

  /** Unlike {@link ProcessHandle#isAlive}, false for a process that has ended uncollected. */
  public static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && isRunning(process.pid());
  }

  /** The short name that {@code ps} shows; empty if there is no such process. */
  public static String name(long pid) {
    return read(pid, "comm").strip();
  }

  /** Waits for a process to end. False if the time ends first. */
  public static boolean awaitEnd(ProcessHandle process, Deadline deadline) {
    while (isRunning(process)) {
      Failures.checkInterrupt("waiting for process " + process.pid() + " to end");
      if (deadline.hasPassed()) {
        return false;
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
    return true;
  }

  /** Kills processes, and returns once they have ended. It finishes even if interrupted. */
  public static void kill(List<ProcessHandle> processes) {
    processes.forEach(ProcessHandle::destroyForcibly);
    Deadline deadline = Deadline.after(TIME_TO_DIE);
    for (ProcessHandle process : processes) {
      while (isRunning(process)) {
        if (deadline.hasPassed()) {
          throw new WaitTimeoutException(
              WaitTimeoutException.Reason.STILL_THERE,
              "Process %d still runs %s after it was killed. It is another user's, or stuck on a disk."
                  .formatted(process.pid(), deadline));
        }
        Uninterruptibles.sleepUninterruptibly(POLL);
      }
    }
  }

  static List<ProcessHandle> matching(Predicate<Long> wanted) {
    String[] pids = new File("/proc").list((folder, name) -> Character.isDigit(name.charAt(0)));
    return Arrays.stream(pids == null ? new String[0] : pids)
        .map(Long::valueOf)
        .filter(wanted)
        .flatMap(pid -> ProcessHandle.of(pid).stream())
        .toList();
  }

  /** The processor time of a process and of the children that it has collected. */
  static Duration processorTime(long pid) {
    String stat = read(pid, "stat");
    long ticks =
        Splitter.on(' ')
            .splitToStream(stat.substring(stat.lastIndexOf(')') + 1).strip())
            .skip(FIELDS_BEFORE_TIMES)
            .limit(4)
            .mapToLong(Long::parseLong)
            .sum();
    return TICK.multipliedBy(ticks);
  }

  static boolean isRunning(long pid) {
    String stat = read(pid, "stat");
    int state = stat.lastIndexOf(')') + 2;
    return state < stat.length() && "ZX".indexOf(stat.charAt(state)) < 0;
  }

  /** Whether the process has loaded a library whose path holds that name. */
  public static boolean hasLoaded(long pid, String library) {
    return read(pid, "maps").contains(library);
  }

  /** Whether no program that this JVM starts may have the capability with that number. */
  public static boolean isWithheld(int capability) {
    Matcher allowed =
        Pattern.compile("CapBnd:\\s*(\\p{XDigit}+)")
            .matcher(read(ProcessHandle.current().pid(), "status"));
    return allowed.find() && !new BigInteger(allowed.group(1), 16).testBit(capability);
  }

  /** One of a process's files; empty once it has gone. */
  static String read(long pid, String name) {
    try (InputStream in = new FileInputStream("/proc/" + pid + "/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException gone) {
      return "";
    }
  }
}
