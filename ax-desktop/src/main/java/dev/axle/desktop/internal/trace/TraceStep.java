package dev.axle.desktop.internal.trace;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One step, while it runs and afterwards. Its text is masked only when it is shown. */
public final class TraceStep {
  /** Whether the user named it, so that its text is whole from the start. */
  final boolean named;

  final @Nullable TraceStep parent;
  final int depth;
  final long startNanos = System.nanoTime();
  private volatile String description;
  private volatile long endNanos;
  private volatile boolean ended;
  private volatile @Nullable Throwable failure;

  public TraceStep(String description, boolean named, @Nullable TraceStep parent) {
    this.description = description;
    this.named = named;
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  public String description() {
    return description;
  }

  public void describe(String description) {
    this.description = description;
  }

  public void end(@Nullable Throwable failure) {
    this.failure = failure;
    endNanos = System.nanoTime();
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  @Nullable Throwable failure() {
    return failure;
  }

  /** How long it took, or has taken so far. */
  String duration() {
    long nanos = (ended ? endNanos : System.nanoTime()) - startNanos;
    return nanos < 1_000_000_000 ? nanos / 1_000_000 + " ms" : seconds(nanos);
  }

  /** Such as {@code 1.25 s}. */
  public static String seconds(long nanos) {
    return String.format(Locale.ROOT, "%.2f s", nanos / 1e9);
  }
}
