package dev.axle.cli.record;

import dev.axle.desktop.App;
import dev.axle.desktop.UserInput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Follows one application's input, and turns it into steps. */
final class InputRecorder implements AutoCloseable {
  // A new look at the application waits for a lull, so that it never holds up the input.
  private static final Duration LULL = Duration.ofMillis(25);
  private static final Duration IDLE = Duration.ofMillis(250);

  private final App app;
  private final List<RecordedStep> steps = new ArrayList<>();
  private final InputQueue inbox;
  private final TargetResolver witness;
  private final GestureRecognizer gestures;
  private final KeyAccumulator typing;
  private final Optional<String> firstTitle;
  private volatile boolean stopped;

  InputRecorder(App app) {
    this.app = app;
    inbox = new InputQueue(app);
    witness = new TargetResolver(app, inbox);
    gestures = new GestureRecognizer(witness, steps);
    typing = new KeyAccumulator(witness, inbox, steps);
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
      lastTitle.ifPresent(title -> steps.add(new RecordedStep.Outcome(title)));
    }
  }

  /** Any thread may call it. */
  void stop() {
    stopped = true;
  }

  List<RecordedStep> steps() {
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
