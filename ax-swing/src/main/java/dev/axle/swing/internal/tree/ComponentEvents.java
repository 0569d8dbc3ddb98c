package dev.axle.swing.internal.tree;

import dev.axle.model.NotificationKind;
import dev.axle.swing.internal.describe.Post;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.ContainerEvent;
import java.awt.event.ContainerListener;
import java.beans.PropertyChangeListener;
import java.util.Optional;

/** What any component tells: its properties, its children, and what its description posts. */
record ComponentEvents(ComponentNode node, Sink sink) implements ContainerListener {
  void listen() {
    Component component = node.component;
    sink.<PropertyChangeListener>listen(
        event -> node.heard(event, sink),
        component::addPropertyChangeListener,
        component::removePropertyChangeListener);
    sink.<PropertyChangeListener>listen(
        event -> posted((Post) event.getNewValue()),
        listener -> component.addPropertyChangeListener(Post.PROPERTY, listener),
        listener -> component.removePropertyChangeListener(Post.PROPERTY, listener));
    if (component instanceof Container container) {
      listenToContent(container);
    }
  }

  @Override
  public void componentAdded(ContainerEvent event) {
    sink.checkChildren(node);
  }

  @Override
  public void componentRemoved(ContainerEvent event) {
    sink.checkChildren(node);
  }

  private void listenToContent(Container container) {
    sink.<ContainerListener>listen(
        this, container::addContainerListener, container::removeContainerListener);
    for (Component child : container.getComponents()) {
      if (Hierarchy.isPlumbing(child)) {
        listenToContent((Container) child);
      }
    }
  }

  private void posted(Post post) {
    SwingNode sender =
        post.sender().parent == null ? node : new VirtualNode(node.stage, post.sender());
    sink.check(sender);
    sink.checkChildren(sender);
    Optional.ofNullable(sender.parent()).ifPresent(sink::checkChildren);
    NotificationKind kind = post.kind();
    if (kind != null) {
      sink.send(kind, sender, post.detail());
    }
  }
}
