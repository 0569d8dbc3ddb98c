package dev.axle.internal.linux.atspi;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.ElementAddress;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.internal.backend.Node;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Checks whether some objects still list the same children, at one call for each. */
final class ChildrenWatch implements BooleanSupplier {
  private static final int MOST_WATCHED = 5_000;

  private final AppConnection connection;
  private final List<ObjectRef> parents;
  private final HashCode fingerprint;

  private ChildrenWatch(AppConnection connection, BatchScope scope, List<Widget> widgets) {
    this.connection = connection;
    this.parents = widgets.stream().map(widget -> widget.raw.ref()).toList();
    this.fingerprint =
        fingerprint(
            scope.each(
                widgets,
                widget -> widget.raw.childCount() == 0 ? List.of() : widget.raw.children()));
  }

  /** Starts from what the view has already read of those parents. Empty if they are too many. */
  static Optional<BooleanSupplier> of(AppView view, List<Node> parents) {
    if (parents.size() > MOST_WATCHED) {
      return Optional.empty();
    }
    // What is in a table is unannounced anyway, and may be too much to list.
    List<Widget> objects =
        parents.stream()
            .map(AtSpiNode::addressOf)
            .filter(address -> address.equals(ElementAddress.of(address.ref())))
            .map(address -> view.widget(address.ref()))
            .toList();
    List<Widget> plain =
        view.filter(objects, widget -> widget.grid() == null && !widget.listing().partial());
    return Optional.of(new ChildrenWatch(view.application().connection(), view.scope(), plain));
  }

  @Override
  public boolean getAsBoolean() {
    BatchScope scope = new BatchScope(connection);
    return fingerprint.equals(
        fingerprint(scope.each(parents, ref -> scope.remote(ref).children())));
  }

  private static HashCode fingerprint(List<List<ObjectRef>> listings) {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    for (List<ObjectRef> children : listings) {
      hasher.putInt(children.size());
      children.forEach(child -> hasher.putString(child + " ", StandardCharsets.UTF_8));
    }
    return hasher.hash();
  }
}
