package dev.axle.swing.internal.node;

import dev.axle.model.NotificationKind;
import java.util.function.Consumer;

/** Receives what a node's Swing listeners notice, and removes those listeners in the end. */
public interface NodeObserver {
  /** Reports that the node's attributes may have changed. The observer compares them. */
  void check(SwingNode node);

  /** Reports that the node's children may have changed. */
  void checkChildren(SwingNode node);

  void send(NotificationKind kind, SwingNode sender, String detail);

  /** Registers work to run when the node is no longer observed. */
  void onDetach(Runnable removal);

  /** Adds a listener, and arranges its removal. */
  default <L> void listen(L listener, Consumer<L> add, Consumer<L> remove) {
    add.accept(listener);
    onDetach(() -> remove.accept(listener));
  }
}
