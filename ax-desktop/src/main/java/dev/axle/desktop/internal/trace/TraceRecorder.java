package dev.axle.desktop.internal.trace;

import com.google.common.collect.EvictingQueue;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Rect;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.platform.Platform;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Gathers what a trace shows, within bounds: the latest steps, and pictures of the very latest. */
public final class TraceRecorder implements StepObserver, AutoCloseable {
  private static final int MOST_STEPS = 5_000;
  private static final int MOST_PICTURES = 40;
  private static final long MOST_PICTURE_BYTES = 64L << 20;

  /** What the screen showed, and where the step's target was. */
  record StepPicture(RunLengthImage picture, @Nullable Rect target) {}

  /** All that goes on the page. */
  record TraceContent(
      Instant started,
      long startNanos,
      long endNanos,
      List<TraceStep> steps,
      long earlierSteps,
      Map<TraceStep, StepPicture> pictures,
      @Nullable RunLengthImage last,
      @Nullable String whyPicturesAreMissing,
      List<AppTracer.AppReport> applications) {}

  private final Platform platform;
  private final ElementRegistry elements;
  private final SecretMasker secrets;
  private final RedactingCapture capture;
  private final Instant started = Instant.now();
  private final long startNanos = System.nanoTime();
  private final Queue<TraceStep> steps = EvictingQueue.create(MOST_STEPS);
  private final Map<TraceStep, StepPicture> pictures = new LinkedHashMap<>();
  private final Map<Backend, AppTracer> tracers = new LinkedHashMap<>();
  private long stepCount;
  private boolean closed;

  public TraceRecorder(Platform platform, ElementRegistry elements, SecretMasker secrets) {
    this.platform = platform;
    this.elements = elements;
    this.secrets = secrets;
    this.capture = new RedactingCapture(platform, secrets);
  }

  @Override
  public synchronized void started(TraceStep step) {
    steps.add(step);
    stepCount++;
  }

  @Override
  public void targetFound(TraceStep step, Element target) {
    try {
      Backend backend = ElementRegistry.nodeOf(target).backend();
      if (!follows(backend)) {
        platform.applications().stream()
            .filter(program -> program.backend().equals(backend))
            .forEach(this::appAttached);
      }
      photograph(step, target.getOptional(Attribute.FRAME).orElse(null));
    } catch (RuntimeException theStepWillSayWhy) {
      // The step goes on without a picture, and meets the same failure itself.
    }
  }

  @Override
  public void ended(TraceStep step) {
    if (!step.named && !hasPicture(step)) {
      photograph(step, null);
    }
  }

  @Override
  public synchronized void appAttached(Program program) {
    try {
      if (!closed) {
        tracers.computeIfAbsent(
            program.backend(), backend -> new AppTracer(program, elements.wrap(backend.root())));
      }
    } catch (RuntimeException endedAlready) {
      // There is nothing left to follow.
    }
  }

  /** The page, with the screen and the trees as they are now. */
  public String render(String title, @Nullable Throwable failure) {
    long endNanos = System.nanoTime();
    RunLengthImage last = capture.take(roots()).orElse(null);
    List<AppTracer.AppReport> applications = tracers().stream().map(AppTracer::report).toList();
    TraceContent content;
    synchronized (this) {
      content =
          new TraceContent(
              started,
              startNanos,
              endNanos,
              List.copyOf(steps),
              stepCount - steps.size(),
              Map.copyOf(pictures),
              last,
              capture.whyMissing(),
              applications);
    }
    return new TracePage(content, secrets).render(title, failure);
  }

  @Override
  public synchronized void close() {
    closed = true;
    tracers.values().forEach(AppTracer::close);
    tracers.clear();
    pictures.clear();
  }

  private void photograph(TraceStep step, @Nullable Rect target) {
    capture.take(roots()).ifPresent(picture -> keep(step, new StepPicture(picture, target)));
  }

  private synchronized void keep(TraceStep step, StepPicture shot) {
    pictures.put(step, shot);
    long bytes = pictures.values().stream().mapToLong(each -> each.picture().bytes()).sum();
    Iterator<StepPicture> oldestFirst = pictures.values().iterator();
    while (pictures.size() > MOST_PICTURES || (bytes > MOST_PICTURE_BYTES && pictures.size() > 1)) {
      bytes -= oldestFirst.next().picture().bytes();
      oldestFirst.remove();
    }
  }

  private synchronized boolean hasPicture(TraceStep step) {
    return pictures.containsKey(step);
  }

  private synchronized boolean follows(Backend backend) {
    return tracers.containsKey(backend);
  }

  private synchronized List<AppTracer> tracers() {
    return List.copyOf(tracers.values());
  }

  private List<Element> roots() {
    return tracers().stream().map(tracer -> tracer.root).toList();
  }
}
