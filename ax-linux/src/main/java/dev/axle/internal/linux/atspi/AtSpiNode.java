package dev.axle.internal.linux.atspi;

import dev.axle.internal.linux.tree.Address;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.Node;
import org.jspecify.annotations.Nullable;

/** An element's address in one application. */
final class AtSpiNode implements Node {
  private final Backend backend;
  final Address address;
  private volatile @Nullable Role lastRole;
  private volatile @Nullable String lastTitle;

  AtSpiNode(Backend backend, Address address) {
    this.backend = backend;
    this.address = address;
  }

  static Address addressOf(Node node) {
    return ((AtSpiNode) node).address;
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
        && address.equals(node.address)
        && backend.equals(node.backend);
  }

  @Override
  public int hashCode() {
    return address.hashCode();
  }

  @Override
  public String toString() {
    return address.toString();
  }
}
