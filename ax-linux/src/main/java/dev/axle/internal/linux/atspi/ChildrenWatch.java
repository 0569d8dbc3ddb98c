package dev.axle.internal.linux.atspi;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.BatchScope;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.Widget;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Tells whether some objects still list the same children, at one call for each. */
final class ChildrenWatch implements BooleanSupplier {
  private final AppConnection link;
  private final List<ObjectRef> parents;
  private final HashCode fingerprint;

  /** Takes what their view has already read of those widgets. */
  ChildrenWatch(AppConnection link, BatchScope scope, List<Widget> widgets) {
    this.link = link;
    this.parents = widgets.stream().map(widget -> widget.raw.ref()).toList();
    this.fingerprint =
        fingerprint(
            scope.each(
                widgets,
                widget -> widget.raw.childCount() == 0 ? List.of() : widget.raw.children()));
  }

  @Override
  public boolean getAsBoolean() {
    BatchScope scope = new BatchScope(link);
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
