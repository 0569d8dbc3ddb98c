package dev.axle.desktop;

import dev.axle.desktop.ExpectedCondition.Answer;
import dev.axle.desktop.ExpectedCondition.Observation;
import dev.axle.desktop.internal.trace.TraceStep;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoMatchException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Polls one expectation until it holds, and logs what each try saw for the failure's message. */
final class ExpectationPoller {
  private static final int MOST_LOGGED = 12;
  private static final int LONGEST_LOGGED = 120;

  private record LogEntry(long nanos, String actual, int count) {}

  private final Locator locator;
  private final ExpectedCondition condition;
  private final Answer wanted;
  private final StepRunner steps;
  private final Deadline deadline;
  private final long startNanos = System.nanoTime();
  private final Deque<LogEntry> log = new ArrayDeque<>();
  private int tries;
  private Observation last = Observation.ofNothing(Answer.UNKNOWN, "", () -> "");

  ExpectationPoller(Locator locator, ExpectedCondition condition, Answer wanted) {
    this.locator = locator;
    this.condition = condition;
    this.wanted = wanted;
    this.steps = locator.runner().steps();
    this.deadline = Deadline.after(locator.timeout());
  }

  /** Runs it as a step. Returns the observation that satisfied it, or throws AssertionError. */
  Observation require() {
    return steps.run(
        "expect " + locator,
        step -> {
          boolean held = holds();
          step.describe("expect " + claim());
          Element subject = last.subject();
          if (subject != null) {
            step.on(subject);
          }
          if (!held) {
            throw new AssertionError(steps.secrets.mask(report()));
          }
          return last;
        });
  }

  /** Waits until it holds, the time is up, or the locator's root has gone for good. */
  boolean holds() {
    Element root = locator.chain.root();
    var unused =
        VerbDeadline.run(
            deadline,
            () ->
                ChangeWaiter.until(
                    root,
                    deadline,
                    () -> observe() || isGone(root) ? Optional.of(true) : Optional.empty()));
    return last.answer() == wanted || (isGone(root) && observe());
  }

  private boolean observe() {
    try {
      last = condition.observe().apply(locator);
    } catch (ElementGoneException | NotRespondingException | NoMatchException undecided) {
      last =
          Observation.ofNothing(Answer.UNKNOWN, String.valueOf(undecided.getMessage()), () -> "");
    }
    tries++;
    LogEntry previous = log.peekLast();
    if (previous != null && previous.actual().equals(last.actual())) {
      log.removeLast();
      log.add(new LogEntry(previous.nanos(), previous.actual(), previous.count() + 1));
    } else {
      log.add(new LogEntry(System.nanoTime() - startNanos, last.actual(), 1));
    }
    if (log.size() > MOST_LOGGED) {
      log.removeFirst();
    }
    return last.answer() == wanted;
  }

  private static boolean isGone(Element root) {
    try {
      return !root.exists();
    } catch (NotRespondingException busy) {
      return false;
    }
  }

  private String claim() {
    return locator + (wanted == Answer.YES ? " to " : " not to ") + condition.phrase().get();
  }

  private String report() {
    StringBuilder report =
        new StringBuilder("Expected " + claim() + "\nActual: " + last.actual() + "\n");
    String detail = detail().strip();
    report.append(detail.isEmpty() ? "" : detail + "\n");
    report.append(
        "Tried %s in %s:"
            .formatted(times(tries), TraceStep.seconds(System.nanoTime() - startNanos)));
    for (LogEntry each : log) {
      // Masked first: a cut could leave a part of a secret.
      String actual = steps.secrets.mask(each.actual()).lines().findFirst().orElse("");
      String brief =
          actual.length() <= LONGEST_LOGGED
              ? actual
              : Texts.escapeControls(actual.substring(0, LONGEST_LOGGED)) + "…";
      report.append(
          "\n  from %s: %s (%s)"
              .formatted(TraceStep.seconds(each.nanos()), brief, times(each.count())));
    }
    return report.toString();
  }

  private String detail() {
    try {
      return VerbDeadline.run(deadline, last.detail());
    } catch (ElementGoneException | NotRespondingException | WaitTimeoutException unreadable) {
      return String.valueOf(unreadable.getMessage());
    }
  }

  private static String times(int count) {
    return count == 1 ? "once" : count + " times";
  }
}
