package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.Remote;
import dev.axle.internal.linux.protocol.State;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import java.util.List;

/** Qt 5 and Qt 6 widgets. */
final class Qt extends Widget {
  Qt(View view, Remote raw) {
    super(view, raw);
  }

  @Override
  public void connect() {
    // There is no peer socket, and asking for one makes the application log a warning.
  }

  @Override
  public boolean copiesTreeWell() {
    // Its cache is always empty.
    return false;
  }

  @Override
  public List<Widget> ownChildren() {
    // A closed dialog stays among the application's children.
    return raw.ref().isRoot()
        ? view.filter(super.ownChildren(), window -> window.raw.is(State.SHOWING))
        : super.ownChildren();
  }
}
