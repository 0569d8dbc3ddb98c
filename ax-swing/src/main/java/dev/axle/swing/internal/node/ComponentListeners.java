package dev.axle.swing.internal.node;

import dev.axle.model.NotificationKind;
import dev.axle.swing.internal.component.ComponentHierarchy;
import dev.axle.swing.internal.describe.DescriptionEvent;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.ContainerEvent;
import java.awt.event.ContainerListener;
import java.beans.PropertyChangeListener;
import java.util.Optional;

/**
 * Listens for the changes that any component can have: its properties, its children, and the events
 * of its description.
 */
record ComponentListeners(ComponentNode node, NodeObserver observer) implements ContainerListener {
  void listen() {
    Component component = node.component;
    observer.<PropertyChangeListener>listen(
        event -> node.handleEvent(event, observer),
        component::addPropertyChangeListener,
        component::removePropertyChangeListener);
    observer.<PropertyChangeListener>listen(
        event -> handlePosted((DescriptionEvent) event.getNewValue()),
        listener -> component.addPropertyChangeListener(DescriptionEvent.PROPERTY, listener),
        listener -> component.removePropertyChangeListener(DescriptionEvent.PROPERTY, listener));
    if (component instanceof Container container) {
      listenToContent(container);
    }
  }

  @Override
  public void componentAdded(ContainerEvent event) {
    observer.checkChildren(node);
  }

  @Override
  public void componentRemoved(ContainerEvent event) {
    observer.checkChildren(node);
  }

  private void listenToContent(Container container) {
    observer.<ContainerListener>listen(
        this, container::addContainerListener, container::removeContainerListener);
    for (Component child : container.getComponents()) {
      if (ComponentHierarchy.isStructural(child)) {
        listenToContent((Container) child);
      }
    }
  }

  private void handlePosted(DescriptionEvent event) {
    SwingNode sender =
        event.sender().parent == null ? node : new VirtualNode(node.nodeTree, event.sender());
    observer.check(sender);
    observer.checkChildren(sender);
    Optional.ofNullable(sender.parent()).ifPresent(observer::checkChildren);
    NotificationKind kind = event.kind();
    if (kind != null) {
      observer.send(kind, sender, event.detail());
    }
  }
}
