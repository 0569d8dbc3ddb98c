package dev.axle.internal.linux.atspi;

import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.Node;
import org.jspecify.annotations.Nullable;

/** The model's handle for one element: its application and its address there. */
final class AtSpiNode implements Node {
  private final Backend backend;

  /** A plain object's Ref, which is smaller than its address; otherwise the address. */
  private final Object place;

  final int generation;
  private volatile @Nullable Role lastRole;
  private volatile @Nullable String lastTitle;

  AtSpiNode(Backend backend, ElementAddress address, int generation) {
    this.generation = generation;
    this.backend = backend;
    this.place = address.equals(ElementAddress.of(address.ref())) ? address.ref() : address;
  }

  static ElementAddress addressOf(Node node) {
    Object place = ((AtSpiNode) node).place;
    return place instanceof ObjectRef ref ? ElementAddress.of(ref) : (ElementAddress) place;
  }

  AtSpiNode remember(Role role, String title) {
    lastRole = role;
    lastTitle = title;
    return this;
  }

  @Override
  public Backend backend() {
    return backend;
  }

  @Override
  public @Nullable Object lastSeen(Attribute<?> attribute) {
    if (attribute.equals(Attribute.ROLE)) {
      return lastRole;
    }
    return attribute.equals(Attribute.TITLE) ? lastTitle : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AtSpiNode node
        && place.equals(node.place)
        && generation == node.generation
        && backend.equals(node.backend);
  }

  @Override
  public int hashCode() {
    return place.hashCode();
  }

  @Override
  public String toString() {
    return place.toString();
  }
}
