package dev.axle.suite.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.model.internal.Deadline;
import dev.axle.suite.apps.AppLog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Looks at processes and runs tools without Axle, so that a test can judge Axle by them. */
public final class Machine {
  private Machine() {}

  /** How a command ended, and all that it printed. */
  public record Result(int exitCode, String output) {}

  /** The command that runs one of src/test/apps' Python scripts. */
  public static List<String> python(String script, String... arguments) {
    Path path = Path.of(System.getProperty("axle.checkout"), "testng-suite/src/test/apps", script);
    return Stream.concat(Stream.of("/usr/bin/python3", "-B", path.toString()), Stream.of(arguments))
        .toList();
  }

  /** Another JVM with this one's class path. */
  public static ProcessBuilder java(List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.add("-Daxle.checkout=" + System.getProperty("axle.checkout"));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  public static ProcessBuilder command(Map<String, String> environment, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  public static Result run(Map<String, String> environment, String... command) {
    return run(command(environment, List.of(command)));
  }

  public static Result run(ProcessBuilder builder) {
    Process process = start(builder);
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Result(process.onExit().join().exitValue(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Process start(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void signal(String name, long pid) {
    Result result = run(new ProcessBuilder("kill", "-" + name, Long.toString(pid)));
    if (result.exitCode() != 0) {
      throw new AssertionError("Cannot send " + name + " to " + pid);
    }
  }

  /** False for a zombie too. */
  public static boolean isRunning(long pid) {
    return processFile(pid, "stat").matches("(?s).*\\) [^ZX] [^)]*");
  }

  /** The running processes whose environment holds a private desktop's runtime folder. */
  public static List<Long> processesOf(String runtimeFolder) {
    String entry = "XDG_RUNTIME_DIR=" + runtimeFolder + "\0";
    return ProcessHandle.allProcesses()
        .map(ProcessHandle::pid)
        .filter(pid -> processFile(pid, "environ").contains(entry))
        .toList();
  }

  /** The one process of a private desktop whose command line holds {@code text}. */
  public static long processOf(Map<String, String> desktop, String text) {
    List<Long> found =
        processesOf(desktop.get("XDG_RUNTIME_DIR")).stream()
            .filter(pid -> processFile(pid, "cmdline").contains(text))
            .toList();
    if (found.size() != 1) {
      throw new AssertionError(found + " run " + text);
    }
    return found.get(0);
  }

  /** A file of /proc; empty once the process has gone. */
  public static String processFile(long pid, String name) {
    try {
      return Files.readString(Path.of("/proc/" + pid, name), ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }

  /** Polls for something that sends no notice, such as the end of another's process. */
  public static void eventually(String what, BooleanSupplier happened) {
    Deadline deadline = Deadline.after(AppLog.PATIENCE);
    while (!happened.getAsBoolean()) {
      if (deadline.hasPassed()) {
        throw new AssertionError("After " + deadline + " it is still not so that " + what);
      }
      LockSupport.parkNanos(10_000_000);
    }
  }
}
