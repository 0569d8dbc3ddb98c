package dev.axle.cli.console;

import static dev.axle.model.NotificationKind.APPLICATION_LAUNCHED;
import static dev.axle.model.NotificationKind.APPLICATION_TERMINATED;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.axle.desktop.Desktop;
import dev.axle.model.AxleException;
import dev.axle.model.Element;
import dev.axle.model.NotificationKind;
import dev.axle.model.Registration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Listens to the current application, and has its changes announced while the user is at the
 * prompt.
 */
final class ChangeAnnouncer implements AutoCloseable {
  // A burst of notifications is one piece of news.
  private static final long GATHERING_MILLIS = 150;

  private final ConsoleSession session;
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(
          1,
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("ax-console").build(),
          new ThreadPoolExecutor.DiscardPolicy());
  private final AtomicBoolean isDue = new AtomicBoolean();
  private final Registration arrivals;
  private Optional<Element> followed = Optional.empty();
  private Registration changes = () -> {};

  ChangeAnnouncer(Desktop desktop, ConsoleSession session) {
    this.session = session;
    arrivals =
        desktop.listen(Set.of(APPLICATION_LAUNCHED, APPLICATION_TERMINATED), any -> announceSoon());
  }

  /** Listens to the application that the user is in now. */
  void followApplication() {
    Optional<Element> application = session.application();
    if (!application.equals(followed)) {
      changes.close();
      followed = application;
      application.ifPresent(
          root ->
              changes = root.listen(Set.copyOf(NotificationKind.values()), any -> announceSoon()));
      announceSoon();
    }
  }

  private void announceSoon() {
    if (!isDue.getAndSet(true)) {
      var unused = timer.schedule(this::announce, GATHERING_MILLIS, MILLISECONDS);
    }
  }

  private void announce() {
    isDue.set(false);
    try {
      session.announceChanges();
    } catch (AxleException busy) {
      // The user's next command meets the same trouble, and reports it.
    }
  }

  @Override
  public void close() {
    changes.close();
    arrivals.close();
    timer.shutdownNow();
  }
}
