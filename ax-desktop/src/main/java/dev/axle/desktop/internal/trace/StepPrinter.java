package dev.axle.desktop.internal.trace;

import dev.axle.model.internal.text.Texts;
import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Prints one line per step: above its inner steps if it has some, or else when it ends. */
public final class StepPrinter implements StepObserver {
  private final SecretMasker secrets;
  private final Consumer<String> out;
  private final Set<TraceStep> printed = new HashSet<>();

  public StepPrinter(SecretMasker secrets, Consumer<String> out) {
    this.secrets = secrets;
    this.out = out;
  }

  @Override
  public synchronized void started(TraceStep step) {
    if (step.parent != null && printed.add(step.parent)) {
      print(step.parent, "");
    }
    if (step.named && printed.add(step)) {
      print(step, "");
    }
  }

  @Override
  public synchronized void ended(TraceStep step) {
    if (!printed.remove(step)) {
      print(step, (step.failure() == null ? " (" : " (failed after ") + step.duration() + ")");
    }
  }

  private void print(TraceStep step, String outcome) {
    try {
      out.accept(
          "  ".repeat(step.depth)
              + Texts.escapeControls(secrets.mask(step.description()))
              + outcome);
    } catch (RuntimeException e) {
      System.getLogger("dev.axle").log(Level.WARNING, "A step could not be printed.", e);
    }
  }
}
