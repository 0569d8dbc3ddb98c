package dev.axle.cli.snapshot;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.selector.Selectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A copy of an application's tree with each element's place and selector. It can be searched by
 * point or by element after the application has changed.
 */
public final class AppSnapshot {
  private final List<SnapshotElement> elements = new ArrayList<>();

  private AppSnapshot(Snapshot application) {
    Deque<SnapshotElement> waiting =
        new ArrayDeque<>(List.of(new SnapshotElement(application, Selectors.in(application))));
    while (!waiting.isEmpty()) {
      SnapshotElement element = waiting.pop();
      elements.add(element);
      Lists.reverse(element.children()).forEach(waiting::push);
    }
  }

  /** Copies an application, with what places and selectors need and with {@code more}. */
  public static AppSnapshot of(Element application, Collection<Attribute<?>> more) {
    var attributes =
        ImmutableSet.<Attribute<?>>builder()
            .addAll(more)
            .addAll(Selectors.ATTRIBUTES)
            .add(Attribute.FRAME, Attribute.SHOWING, Attribute.FOCUSED, Attribute.MODAL);
    return new AppSnapshot(application.snapshot(attributes.build(), Integer.MAX_VALUE));
  }

  /** All its elements, each parent before its children. */
  public List<SnapshotElement> elements() {
    return elements;
  }

  /** What a click at that point most likely hit. */
  public Optional<SnapshotElement> at(Point point) {
    return elements.stream()
        .filter(element -> element.area().contains(point))
        .max(SnapshotElement.BACK_TO_FRONT);
  }

  public Optional<SnapshotElement> find(Element element) {
    return elements.stream().filter(each -> each.element().equals(element)).findFirst();
  }

  /** The element that had the focus. Toolkits may mark those around it too. */
  public Optional<SnapshotElement> focused() {
    return elements.stream()
        .filter(element -> element.snapshot().get(Attribute.FOCUSED).orElse(false))
        .max(SnapshotElement.BACK_TO_FRONT);
  }

  public boolean shows(Role role) {
    return elements.stream().anyMatch(element -> element.is(role) && element.isShowing());
  }
}
