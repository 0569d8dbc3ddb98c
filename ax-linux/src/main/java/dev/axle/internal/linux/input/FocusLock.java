package dev.axle.internal.linux.input;

import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;

/** Keeps a desktop's other threads from moving the focus while one of them types into a field. */
public final class FocusLock {
  private FocusLock() {}

  public static void holding(AtSpiElement field, Runnable typing) {
    Lock lock = field.view.application().session().focusLock();
    Deadline deadline = field.view.effectDeadline();
    try {
      if (!lock.tryLock(deadline.remainingNanos(), TimeUnit.NANOSECONDS)) {
        throw new WaitTimeoutException(
            WaitTimeoutException.Reason.NOT_FOCUSED,
            "%s did not get the focus within %s: another thread is typing on this desktop."
                .formatted(field.label(), deadline));
      }
    } catch (InterruptedException interrupt) {
      throw Failures.interrupted("waiting for another thread to finish typing");
    }
    try {
      field.view.scope().forget();
      typing.run();
    } finally {
      lock.unlock();
    }
  }
}
