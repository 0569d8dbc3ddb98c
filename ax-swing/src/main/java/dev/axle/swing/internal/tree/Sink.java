package dev.axle.swing.internal.tree;

import dev.axle.model.NotificationKind;
import java.util.function.Consumer;

/** Hears what a node's listeners notice. */
public interface Sink {
  /** The node's attributes may have changed; the sink compares. */
  void check(SwingNode node);

  /** The node's children may have changed. */
  void checkChildren(SwingNode node);

  void send(NotificationKind kind, SwingNode sender, String detail);

  /** What to run when nobody listens to the node any more. */
  void undo(Runnable removal);

  /** Adds a listener, and arranges its removal. */
  default <L> void listen(L listener, Consumer<L> add, Consumer<L> remove) {
    add.accept(listener);
    undo(() -> remove.accept(listener));
  }
}
