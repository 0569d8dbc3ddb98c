package dev.axle.cli.record;

import dev.axle.desktop.App;
import dev.axle.desktop.UserInput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Follows one application's input, and turns it into steps. */
final class Recorder implements AutoCloseable {
  // A new look at the application waits for a lull, so that it never holds up the input.
  private static final Duration LULL = Duration.ofMillis(25);
  private static final Duration IDLE = Duration.ofMillis(250);

  private final App app;
  private final List<Step> steps = new ArrayList<>();
  private final Inbox inbox;
  private final Witness witness;
  private final Gestures gestures;
  private final Typing typing;
  private final Optional<String> firstTitle;
  private volatile boolean stopped;

  Recorder(App app) {
    this.app = app;
    inbox = new Inbox(app);
    witness = new Witness(app, inbox);
    gestures = new Gestures(witness, steps);
    typing = new Typing(witness, inbox, steps);
    firstTitle = witness.title();
  }

  /** Records until {@link #stop} or the application's end. */
  void run() {
    try {
      while (!stopped) {
        Optional<UserInput> next = inbox.take(witness.isUpToDate() ? IDLE : LULL);
        if (next.isPresent()) {
          handle(next.get());
        } else if (app.isRunning()) {
          witness.lookAgainIfStale();
        } else {
          break;
        }
      }
      inbox.catchUp();
      for (int left = inbox.waiting().size(); left > 0; left--) {
        inbox.take(Duration.ZERO).ifPresent(this::handle);
      }
    } finally {
      typing.end();
    }
    Optional<String> lastTitle = witness.title();
    if (!steps.isEmpty() && !lastTitle.equals(firstTitle)) {
      lastTitle.ifPresent(title -> steps.add(new Step.Outcome(title)));
    }
  }

  /** Any thread may call it. */
  void stop() {
    stopped = true;
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  private void handle(UserInput input) {
    if (input instanceof UserInput.Keystroke key) {
      typing.add(key);
    } else if (input instanceof UserInput.Button button) {
      typing.end();
      gestures.add(button);
    } else if (input instanceof UserInput.Wheel wheel) {
      typing.end();
      gestures.add(wheel);
    }
    witness.saw(input);
  }

  @Override
  public void close() {
    inbox.close();
  }
}
