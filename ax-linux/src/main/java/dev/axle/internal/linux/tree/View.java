package dev.axle.internal.linux.tree;

import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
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

/** An application as one operation, on one thread, sees it. */
public final class View {
  private static final long FIRST_PAUSE_NANOS = Duration.ofMillis(1).toNanos();
  private static final long LONGEST_PAUSE_NANOS = Duration.ofMillis(50).toNanos();

  private final Application application;
  private final BatchScope scope;
  private final Map<ObjectRef, Widget> widgets = new HashMap<>();
  private boolean acted;

  public View(Application application) {
    this.application = application;
    this.scope = new BatchScope(application.link());
  }

  public Application application() {
    return application;
  }

  public BatchScope scope() {
    return scope;
  }

  public Widget root() {
    return widget(application.link().root());
  }

  public Widget widget(ObjectRef ref) {
    Widget widget = widgets.get(ref);
    if (widget == null) {
      widget = application.toolkit().widgets().apply(this, scope.remote(ref));
      widgets.put(ref, widget);
    }
    return widget;
  }

  public @Nullable Widget widgetOrNull(@Nullable ObjectRef ref) {
    return ref == null ? null : widget(ref);
  }

  /** Null if it was known by a place that its table no longer has. */
  public @Nullable Part part(Address address) {
    Widget widget = widget(address.ref());
    if (address.shape() == Address.Shape.COLUMN) {
      return new MadeUpColumn(widget, address.column());
    }
    if (address.row() >= 0) {
      widget =
          widget.grid() instanceof BareCells table
              ? table.cell(address.row(), address.column())
              : null;
    }
    if (address.row() < 0 && address.column() >= 0) {
      widget =
          widget != null && widget.grid() instanceof BareCells table
              ? table.header(address.column())
              : null;
    }
    if (widget == null) {
      return null;
    }
    return switch (address.shape()) {
      case ROW -> new MadeUpRow(widget);
      case MENU -> new MadeUpMenu(widget);
      case CHECK_BOX, TEXT -> new CellContent(widget, address.shape());
      case LOOSE_TEXT -> new LooseText(widget);
      default -> widget;
    };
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
  public boolean happens(BooleanSupplier effect, Deadline deadline) {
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
  void markActed() {
    acted = true;
    scope.forget();
  }

  boolean hasActed() {
    return acted;
  }

  /** When to give up on an effect that is awaited from now. */
  public Deadline patience() {
    return Deadline.after(application.link().timeout());
  }
}
