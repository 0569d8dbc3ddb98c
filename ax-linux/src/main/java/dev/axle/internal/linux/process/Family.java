package dev.axle.internal.linux.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A program that a {@link Warden} started, with every process that descends from it. */
public final class Family {
  private final Process founder;
  private final String limitLine;
  private final OutputTail output;

  Family(Process founder, long mark, OutputTail output) {
    this.founder = founder;
    this.limitLine = "Max file locks            " + mark + " ";
    this.output = output;
  }

  /** The process that was started. It may end long before the others. */
  public Process founder() {
    return founder;
  }

  /** What the whole family prints, on standard output and standard error. */
  public OutputTail output() {
    return output;
  }

  /** Whether {@code pid} is a running process of this family. */
  public boolean contains(long pid) {
    return (pid == founder.pid() && founder.isAlive())
        || (readProcessFile(pid, "limits").contains(limitLine) && isRunning(pid));
  }

  /** The processes that are running now. */
  public List<ProcessHandle> members() {
    String[] pids = new File("/proc").list((folder, name) -> Character.isDigit(name.charAt(0)));
    return Arrays.stream(pids == null ? new String[0] : pids)
        .map(Long::valueOf)
        .filter(this::contains)
        .flatMap(pid -> ProcessHandle.of(pid).stream())
        .toList();
  }

  /** Unlike {@link ProcessHandle#isAlive}, false for a process that has ended uncollected. */
  public static boolean isRunning(long pid) {
    String stat = readProcessFile(pid, "stat");
    int state = stat.lastIndexOf(')') + 2;
    return state < stat.length() && "ZX".indexOf(stat.charAt(state)) < 0;
  }

  private static String readProcessFile(long pid, String name) {
    try {
      return Files.readString(Path.of("/proc", Long.toString(pid), name), ISO_8859_1);
    } catch (IOException ended) {
      return "";
    }
  }
}
