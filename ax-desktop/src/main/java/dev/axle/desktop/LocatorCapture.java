package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException.Reason;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ElementRegistry;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Takes the picture of a locator's element, and never one of what lies in its place. */
final class LocatorCapture {
  private static final Duration TWO_FRAMES = Duration.ofMillis(34);

  // A window that has just come to the front may fade in. An animation never ends, hence a limit.
  private static final int STILL_PICTURES_AFTER_RAISING = 5;
  private static final Duration LONGEST_FADE = Duration.ofSeconds(1);
  private static final Duration LONGEST_REPAINT = Duration.ofMillis(200);

  private final Desktop desktop;
  private boolean raised;
  private Obstacle obstacle = Obstacle.HIDDEN;

  private LocatorCapture(Desktop desktop) {
    this.desktop = desktop;
  }

  static Screenshot take(LocatorRunner runner) {
    return runner.onDesktop(
        desktop -> {
          LocatorCapture capture = new LocatorCapture(desktop);
          return runner
              .steps()
              .masked(
                  () ->
                      runner.withinDeadline(
                          wait -> wait.until(capture::attempt, () -> capture.obstacle)));
        });
  }

  /** Its visible part; for an application, that of its main window. */
  static Rect area(Element element) {
    return subject(element).visibleFrame();
  }

  private static Element subject(Element element) {
    return element.role().isA(Role.APPLICATION) ? element.get(Attribute.MAIN_WINDOW) : element;
  }

  private Optional<Screenshot> attempt(Element element) {
    Element subject = subject(element);
    if (isHidden(subject, subject.visibleFrame())) {
      subject.perform(Action.RAISE);
      raised = true;
    }
    Rect area = subject.visibleFrame();
    if (isHidden(subject, area)) {
      return Optional.empty();
    }
    if (area.isEmpty()) {
      checkArgument(
          raised,
          "No part of %s is on the screen. Show it or scroll to it first.",
          ElementRegistry.label(subject));
      obstacle = Obstacle.HIDDEN;
      return Optional.empty();
    }
    Screenshot picture = oncePainted(subject, area);
    obstacle = Obstacle.MOVING;
    return area.equals(subject.visibleFrame()) && !isHidden(subject, area)
        ? Optional.of(picture)
        : Optional.empty();
  }

  private boolean isHidden(Element subject, Rect area) {
    Node node = ElementRegistry.nodeOf(subject);
    Optional<String> reason = node.backend().occlusion(node, area);
    reason.ifPresent(found -> obstacle = new Obstacle(Reason.COVERED, found));
    return reason.isPresent();
  }

  /** Until an uncovered window has painted itself, the screen keeps what lay over it. */
  private Screenshot oncePainted(Element subject, Rect area) {
    Deadline limit = VerbDeadline.atMost(raised ? LONGEST_FADE : LONGEST_REPAINT);
    int wanted = raised ? STILL_PICTURES_AFTER_RAISING : 1;
    Screenshot picture = desktop.screenshot(area);
    int still = 0;
    do {
      LockSupport.parkNanos(TWO_FRAMES.toNanos());
      Failures.checkInterrupt("waiting for a window to paint itself");
      // An application that is busy painting answers only when it has finished.
      if (!subject.exists()) {
        break;
      }
      Screenshot next = desktop.screenshot(area);
      still = next.hasPixelsOf(picture) ? still + 1 : 0;
      picture = next;
    } while (still < wanted && !limit.hasPassed());
    return picture;
  }
}
