package dev.axle.suite.bench;

import static dev.axle.suite.bench.Samples.checkSame;
import static dev.axle.suite.bench.Samples.median;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** From the start of {@code ax run} to a script's first statement: compiled now, and cached. */
public final class ScriptStartBench {
  private static final int RUNS = Integer.getInteger("runs", 9);

  private ScriptStartBench() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("axle-bench");
    try {
      // The demo, for a script of a real size, after a statement that tells the time.
      String demo = Files.readString(Workload.CHECKOUT.resolve("examples/demo.ax.kts"));
      Path script = folder.resolve("start.ax.kts");
      Files.writeString(
          script, "println(\"started\")\nif (args.isEmpty()) exitProcess(0)\n//" + demo);
      double first = millisToStart(script);
      double later = median(RUNS, () -> millisToStart(script));
      System.out.println("| First run (ms) | Later runs (ms; the target is 1,500) |\n|---|---|");
      System.out.printf("| %.0f | %.0f |%n", first, later);
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static double millisToStart(Path script) {
    ProcessBuilder ax =
        new ProcessBuilder(
                Workload.CHECKOUT.resolve("scripts/ax").toString(),
                "run",
                "--private",
                script.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    ax.environment().put("AXLE_SCRIPT_CACHE", script.resolveSibling("cache").toString());
    long start = System.nanoTime();
    try {
      Process process = ax.start();
      try (BufferedReader out = process.inputReader()) {
        String line = out.readLine();
        double millis = (System.nanoTime() - start) / 1e6;
        checkSame("started", String.valueOf(line));
        checkSame(process.onExit().join().exitValue(), 0);
        return millis;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
