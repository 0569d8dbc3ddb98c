package dev.axle.internal.linux.tree.element;

import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.model.Role;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An application as one operation sees it: its widgets, and the replies that the operation has had
 * so far. Each operation makes a new view, and uses it on one thread.
 */
public final class AppView {
  private static final long FIRST_PAUSE_NANOS = Duration.ofMillis(1).toNanos();
  private static final long LONGEST_PAUSE_NANOS = Duration.ofMillis(50).toNanos();

  private final AtSpiApplication application;
  private final BatchScope scope;
  private final Map<ObjectRef, Widget> widgets = new HashMap<>();
  private boolean acted;

  public AppView(AtSpiApplication application) {
    this.application = application;
    this.scope = new BatchScope(application.connection());
  }

  public AtSpiApplication application() {
    return application;
  }

  public BatchScope scope() {
    return scope;
  }

  public Widget root() {
    return widget(application.connection().root());
  }

  public Widget widget(ObjectRef named) {
    ObjectRef ref = named.isRoot() ? named : application.embedded().withUniqueName(named);
    Widget widget = widgets.get(ref);
    if (widget == null) {
      widget = profileOf(ref).newWidget(this, scope.remote(ref));
      widgets.put(ref, widget);
    }
    return widget;
  }

  public @Nullable Widget widgetOrNull(@Nullable ObjectRef ref) {
    return ref == null ? null : widget(ref);
  }

  /** The application's top-level windows. */
  public List<AtSpiElement> windows() {
    return filter(root().children(), child -> child.is(Role.WINDOW));
  }

  /** An embedded view has a bus name of its own, and may have another toolkit than its host. */
  public ToolkitProfile profileOf(ObjectRef ref) {
    // A root on another name is the desktop, which an application names as its parent.
    if (ref.isRoot() || ref.busName().equals(application.connection().root().busName())) {
      return application.ownProfile();
    }
    // A view of an unknown toolkit is treated like the application around it.
    return application.embedded().profileOf(scope.remote(ref)).orElse(application.ownProfile());
  }

  /**
   * Follows a click on that object, which may have gone, and waits until no key can overtake it.
   */
  public void awaitPointerInput(ObjectRef clicked) {
    profileOf(clicked).awaitPointerInput(application.connection(), clicked);
  }

  /** See {@link BatchScope#each}. */
  public <I extends @Nullable Object, R extends @Nullable Object> List<R> each(
      List<? extends I> items, Function<? super I, R> function) {
    return scope.each(items, function);
  }

  /** Like {@link #each}, but leaves out the results that are null. */
  public <I, R> List<R> collect(
      List<? extends I> items, Function<? super I, @Nullable R> function) {
    List<R> results = new ArrayList<>();
    for (R result : scope.<I, @Nullable R>each(items, function)) {
      if (result != null) {
        results.add(result);
      }
    }
    return results;
  }

  /** The items that pass a test, which runs in batches. */
  public <I> List<I> filter(List<? extends I> items, Predicate<? super I> test) {
    List<Boolean> passes = each(items, test::test);
    return IntStream.range(0, items.size()).filter(passes::get).<I>mapToObj(items::get).toList();
  }

  /**
   * Waits for the effect of a command or of real input, reading afresh each time. Returns false if
   * it does not come in time. No toolkit reports all of these effects, hence no notification.
   */
  public boolean awaitEffect(BooleanSupplier effect, Deadline deadline) {
    for (long pause = FIRST_PAUSE_NANOS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS)) {
      scope.forget();
      if (effect.getAsBoolean()) {
        return true;
      }
      if (deadline.hasPassed()) {
        return false;
      }
      LockSupport.parkNanos(pause);
      Failures.checkInterrupt("waiting for an application to react");
    }
  }

  /** Notes that an action or real input has gone out, and makes every later answer a fresh one. */
  public void markActed() {
    acted = true;
    scope.forget();
  }

  public boolean hasActed() {
    return acted;
  }

  /** When to give up on an effect: with the running verb, or else after the messaging timeout. */
  public Deadline effectDeadline() {
    return VerbDeadline.orAfter(application.connection().timeout());
  }
}
