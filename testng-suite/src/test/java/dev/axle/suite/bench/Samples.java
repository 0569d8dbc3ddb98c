package dev.axle.suite.bench;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Timing and medians for the benchmarks. */
final class Samples {
  private Samples() {}

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static double median(List<Double> samples) {
    return Quantiles.median().compute(samples);
  }

  static double median(int count, DoubleSupplier sample) {
    return median(DoubleStream.generate(sample).limit(count).boxed().toList());
  }

  static void checkSame(Object answer, Object expected) {
    if (!answer.equals(expected)) {
      throw new AssertionError("The answers differ: " + answer + " and " + expected);
    }
  }
}
