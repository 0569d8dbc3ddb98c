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
  private final InputQueue queue;
  private final TargetResolver resolver;
  private final GestureRecognizer gestures;
  private final KeyAccumulator keys;
  private final Optional<String> firstTitle;
  private volatile boolean stopped;

  InputRecorder(App app) {
    this.app = app;
    queue = new InputQueue(app);
    resolver = new TargetResolver(app, queue);
    gestures = new GestureRecognizer(resolver, steps);
    keys = new KeyAccumulator(resolver, queue, steps);
    firstTitle = resolver.title();
  }

  /** Records until {@link #stop} or the application's end. */
  void run() {
    try {
      while (!stopped) {
        Optional<UserInput> next = queue.take(resolver.isUpToDate() ? IDLE : LULL);
        if (next.isPresent()) {
          handle(next.get());
        } else if (app.isRunning()) {
          resolver.refreshIfStale();
        } else {
          break;
        }
      }
      queue.catchUp();
      for (int left = queue.waiting().size(); left > 0; left--) {
        queue.take(Duration.ZERO).ifPresent(this::handle);
      }
    } finally {
      keys.end();
    }
    Optional<String> lastTitle = resolver.title();
    if (!steps.isEmpty() && !lastTitle.equals(firstTitle)) {
      lastTitle.ifPresent(title -> steps.add(new RecordedStep.ExpectedWindow(title)));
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
      keys.add(key);
    } else if (input instanceof UserInput.Button button) {
      keys.end();
      gestures.add(button);
    } else if (input instanceof UserInput.Wheel wheel) {
      keys.end();
      gestures.add(wheel);
    }
    resolver.noteInput(input);
  }

  @Override
  public void close() {
    queue.close();
  }
}
