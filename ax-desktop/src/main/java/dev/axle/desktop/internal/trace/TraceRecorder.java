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
  record Scene(RunLengthImage picture, @Nullable Rect target) {}

  /** All that goes on the page. */
  record Evidence(
      Instant started,
      long startNanos,
      long endNanos,
      List<TraceStep> steps,
      long earlierSteps,
      Map<TraceStep, Scene> scenes,
      @Nullable RunLengthImage last,
      List<AppTracer.Testimony> applications) {}

  private final Platform platform;
  private final ElementRegistry elements;
  private final SecretMasker secrets;
  private final RedactingCapture camera;
  private final Instant started = Instant.now();
  private final long startNanos = System.nanoTime();
  private final Queue<TraceStep> steps = EvictingQueue.create(MOST_STEPS);
  private final Map<TraceStep, Scene> scenes = new LinkedHashMap<>();
  private final Map<Backend, AppTracer> witnesses = new LinkedHashMap<>();
  private long stepCount;
  private boolean closed;

  public TraceRecorder(Platform platform, ElementRegistry elements, SecretMasker secrets) {
    this.platform = platform;
    this.elements = elements;
    this.secrets = secrets;
    this.camera = new RedactingCapture(platform, secrets);
  }

  @Override
  public synchronized void started(TraceStep step) {
    steps.add(step);
    stepCount++;
  }

  @Override
  public void aimed(TraceStep step, Element target) {
    try {
      Backend backend = ElementRegistry.nodeOf(target).backend();
      if (!follows(backend)) {
        platform.applications().stream()
            .filter(program -> program.backend().equals(backend))
            .forEach(this::met);
      }
      photograph(step, target.getOptional(Attribute.FRAME).orElse(null));
    } catch (RuntimeException theStepWillSayWhy) {
      // The step goes on without a picture, and meets the same failure itself.
    }
  }

  @Override
  public void ended(TraceStep step) {
    if (!step.named && !hasScene(step)) {
      photograph(step, null);
    }
  }

  @Override
  public synchronized void met(Program program) {
    try {
      if (!closed) {
        witnesses.computeIfAbsent(
            program.backend(), backend -> new AppTracer(program, elements.wrap(backend.root())));
      }
    } catch (RuntimeException endedAlready) {
      // There is nothing left to follow.
    }
  }

  /** The page, with the screen and the trees as they are now. */
  public String render(String title, @Nullable Throwable failure) {
    long endNanos = System.nanoTime();
    RunLengthImage last = camera.take(roots()).orElse(null);
    List<AppTracer.Testimony> applications = witnesses().stream().map(AppTracer::testify).toList();
    Evidence evidence;
    synchronized (this) {
      evidence =
          new Evidence(
              started,
              startNanos,
              endNanos,
              List.copyOf(steps),
              stepCount - steps.size(),
              Map.copyOf(scenes),
              last,
              applications);
    }
    return new TracePage(evidence, secrets).render(title, failure);
  }

  @Override
  public synchronized void close() {
    closed = true;
    witnesses.values().forEach(AppTracer::close);
    witnesses.clear();
    scenes.clear();
  }

  private void photograph(TraceStep step, @Nullable Rect target) {
    camera.take(roots()).ifPresent(picture -> keep(step, new Scene(picture, target)));
  }

  private synchronized void keep(TraceStep step, Scene scene) {
    scenes.put(step, scene);
    long bytes = scenes.values().stream().mapToLong(each -> each.picture().bytes()).sum();
    Iterator<Scene> oldestFirst = scenes.values().iterator();
    while (scenes.size() > MOST_PICTURES || (bytes > MOST_PICTURE_BYTES && scenes.size() > 1)) {
      bytes -= oldestFirst.next().picture().bytes();
      oldestFirst.remove();
    }
  }

  private synchronized boolean hasScene(TraceStep step) {
    return scenes.containsKey(step);
  }

  private synchronized boolean follows(Backend backend) {
    return witnesses.containsKey(backend);
  }

  private synchronized List<AppTracer> witnesses() {
    return List.copyOf(witnesses.values());
  }

  private List<Element> roots() {
    return witnesses().stream().map(witness -> witness.root).toList();
  }
}
