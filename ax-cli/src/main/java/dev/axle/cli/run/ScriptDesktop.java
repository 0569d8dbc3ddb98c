package dev.axle.cli.run;

import static com.google.common.base.Preconditions.checkState;

import dev.axle.cli.support.ErrorReporter;
import dev.axle.cli.support.OutputFile;
import dev.axle.cli.support.StandardOutput;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Trace;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A script's desktop and its trace: opened on first use, and closed however the script ends. */
final class ScriptDesktop implements Supplier<Desktop>, AutoCloseable {
  private final Supplier<Desktop> opener;
  private final @Nullable Path traceFile;
  private final String title;
  private @Nullable Desktop desktop;
  private @Nullable Trace trace;
  private @Nullable Throwable failure;
  private boolean closed;

  ScriptDesktop(Supplier<Desktop> opener, @Nullable Path traceFile, String title) {
    this.opener = opener;
    this.traceFile = traceFile;
    this.title = title;
    if (traceFile != null) {
      OutputFile.check(traceFile);
    }
    // For exitProcess and signals.
    Runtime.getRuntime().addShutdownHook(new Thread(this::closeAtExit, "ax-script-exit"));
  }

  @Override
  public synchronized Desktop get() {
    checkState(!closed, "The script has ended.");
    if (desktop == null) {
      desktop = opener.get();
      trace = traceFile == null ? null : desktop.startTrace();
    }
    return desktop;
  }

  /** Puts the failure at the top of the trace. */
  synchronized void failed(Throwable failure) {
    this.failure = failure;
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try (Desktop opened = desktop;
        Trace recorded = trace) {
      if (recorded != null && traceFile != null) {
        if (failure == null) {
          recorded.save(traceFile, title);
        } else {
          recorded.save(traceFile, title, failure);
        }
      }
    }
  }

  private void closeAtExit() {
    try {
      close();
    } catch (RuntimeException e) {
      StandardOutput.error("ax: " + ErrorReporter.explain(e));
    }
  }
}
