package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkState;

import dev.axle.desktop.internal.trace.TraceRecorder;
import dev.axle.model.AxleException;
import dev.axle.model.Registration;
import dev.axle.model.internal.TextFiles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A record of one desktop's steps, from {@link Desktop#startTrace} until it is closed. It is saved
 * as one self-contained HTML page: the steps with their times, screenshots with the target
 * outlined, and each application's tree, notifications and output. Secrets are masked.
 */
public final class Trace implements AutoCloseable {
  private final TraceRecorder recorder;
  private final Registration observing;
  private volatile boolean closed;

  Trace(TraceRecorder recorder, StepRunner steps) {
    this.recorder = recorder;
    this.observing = steps.observe(recorder);
  }

  /**
   * Writes the page, with the screen and the trees as they are now, and returns the file. What
   * cannot be read any more, such as the tree of an application that has ended, is noted there.
   *
   * @throws AxleException if the file cannot be written
   * @throws IllegalStateException if the trace is closed
   */
  public Path save(Path file, String title) {
    return write(file, title, null);
  }

  /** The same, with a failure at the top of the page. */
  public Path save(Path file, String title, Throwable failure) {
    return write(file, title, failure);
  }

  /** Stops recording, and drops what was recorded. */
  @Override
  public void close() {
    closed = true;
    observing.close();
    recorder.close();
  }

  private Path write(Path file, String title, @Nullable Throwable failure) {
    checkState(!closed, "The trace is closed.");
    // A test that was interrupted at its time-out needs its trace most.
    boolean interrupted = Thread.interrupted();
    try {
      return TextFiles.write(file, recorder.render(title, failure));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
