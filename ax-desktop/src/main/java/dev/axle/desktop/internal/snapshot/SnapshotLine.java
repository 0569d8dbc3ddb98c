package dev.axle.desktop.internal.snapshot;

import dev.axle.model.Attribute;
import dev.axle.model.Match;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.search.AsRead;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One line of a snapshot file, with the lines that are indented under it. */
final class SnapshotLine {
  /** The comments and empty lines above it. */
  final List<String> remarks;

  final String indent;
  final String text;
  final List<SnapshotLine> children = new ArrayList<>();
  private final @Nullable Role role;
  private final Map<Attribute<?>, Optional<Match>> wanted;

  /**
   * @param role null for {@code ...}, which stands for any number of elements
   * @param wanted with no match where {@code *} stands for any value
   */
  SnapshotLine(
      List<String> remarks,
      String indent,
      String text,
      @Nullable Role role,
      Map<Attribute<?>, Optional<Match>> wanted) {
    this.remarks = List.copyOf(remarks);
    this.indent = indent;
    this.text = text;
    this.role = role;
    this.wanted = Map.copyOf(wanted);
  }

  boolean isGap() {
    return role == null;
  }

  boolean fitsRole(Snapshot element) {
    return role != null && element.role().isA(role);
  }

  boolean fitsTitle(Snapshot element) {
    return wanted.containsKey(Attribute.TITLE)
        ? passes(Attribute.TITLE, element)
        : element.title().isEmpty();
  }

  /** Whether this line alone fits that element alone. */
  boolean fits(Snapshot element) {
    return fitsRole(element)
        && wanted.keySet().stream().allMatch(attribute -> passes(attribute, element))
        && wanted.keySet().containsAll(VisibleTree.recorded(element).keySet());
  }

  boolean fitsTree(Snapshot element) {
    return fits(element) && fitsAll(children, element.children());
  }

  /** On a miss, the last gap takes one more element; an earlier gap could do no better. */
  static boolean fitsAll(List<SnapshotLine> lines, List<Snapshot> elements) {
    int line = 0;
    int afterGap = -1;
    int gapEnd = 0;
    int element = 0;
    while (element < elements.size()) {
      if (line < lines.size() && lines.get(line).isGap()) {
        afterGap = ++line;
        gapEnd = element;
      } else if (line < lines.size() && lines.get(line).fitsTree(elements.get(element))) {
        line++;
        element++;
      } else if (afterGap >= 0) {
        line = afterGap;
        element = ++gapEnd;
      } else {
        return false;
      }
    }
    return lines.subList(line, lines.size()).stream().allMatch(SnapshotLine::isGap);
  }

  void collectAttributes(Set<Attribute<?>> attributes) {
    attributes.addAll(wanted.keySet());
    children.forEach(child -> child.collectAttributes(attributes));
  }

  private boolean passes(Attribute<?> attribute, Snapshot element) {
    Object absent =
        attribute.type() == Boolean.class ? (Object) attribute.equals(Attribute.ENABLED) : "";
    Object value = element.values().getOrDefault(attribute, absent);
    return wanted
        .getOrDefault(attribute, Optional.empty())
        .map(match -> AsRead.passes(match, element.role(), attribute, value))
        .orElse(true);
  }
}
