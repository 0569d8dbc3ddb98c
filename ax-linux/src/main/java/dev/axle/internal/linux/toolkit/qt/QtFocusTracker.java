package dev.axle.internal.linux.toolkit.qt;

import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.Widget;
import org.jspecify.annotations.Nullable;

/** Remembers the last focus event, because Qt 5 gives a table, a tree or a list no states. */
final class QtFocusTracker {
  private volatile @Nullable ObjectRef last;

  static void watch(AppView view) {
    view.application().onSignal(of(view)::onSignal);
  }

  /** Whether the last focus event came from that widget or from one of its children. */
  static boolean tookFocusLast(Widget widget) {
    ObjectRef last = of(widget.view).last;
    ObjectRef own = widget.raw.ref();
    return last != null && (last.equals(own) || own.equals(widget.view.widget(last).raw.parent()));
  }

  private static QtFocusTracker of(AppView view) {
    return view.application().state(QtFocusTracker.class, QtFocusTracker::new);
  }

  private void onSignal(AtSpiSignal signal) {
    if (signal.is("object:state-changed", "focused") && signal.isOn()) {
      last = signal.source();
    }
  }
}
