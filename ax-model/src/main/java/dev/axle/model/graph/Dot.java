package dev.axle.model.graph;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * A snapshot in Graphviz's DOT language. Elements that can be operated are rounded and blue,
 * disabled ones dashed and grey, and a focused one has a thick double border.
 */
public final class Dot {
  /** What a graph shows. Take the snapshot with at least these. */
  public static final List<Attribute<?>> ATTRIBUTES =
      List.of(
          Attribute.TITLE,
          Attribute.ENABLED,
          Attribute.FOCUSED,
          Attribute.EDITABLE,
          Attribute.ACTIONS);

  private static final Set<Action> OFFERED_BY_ANYTHING =
      Set.of(Action.SCROLL_TO_VISIBLE, Action.SHOW_MENU);

  private record Numbered(Snapshot element, int number) {}

  private Dot() {}

  /** The graph of {@code root} and all below it. Never fails. */
  public static String of(Snapshot root) {
    StringBuilder dot =
        new StringBuilder(
            "digraph elements {\n  rankdir=LR;\n  node [shape=box, fontname=\"sans-serif\"];\n");
    Deque<Numbered> waiting = new ArrayDeque<>(List.of(new Numbered(root, 0)));
    int count = 1;
    while (!waiting.isEmpty()) {
      Numbered next = waiting.remove();
      dot.append(
          "  e"
              + next.number()
              + " [label=\""
              + label(next.element())
              + "\""
              + look(next.element())
              + "];\n");
      for (Snapshot child : next.element().children()) {
        dot.append("  e" + next.number() + " -> e" + count + ";\n");
        waiting.add(new Numbered(child, count++));
      }
    }
    return dot.append("}").toString();
  }

  private static String label(Snapshot element) {
    String title = element.title();
    return escape(element.role().name())
        + (title.isEmpty() ? "" : "\\n" + escape(Texts.quoteBriefly(title)))
        + (element.notes().contains(Snapshot.Note.PARTIAL)
            ? "\\n(only the children on screen)"
            : "");
  }

  // Graphviz reads backslash codes and HTML entities even in a quoted label.
  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }

  private static String look(Snapshot element) {
    String focus =
        element.get(Attribute.FOCUSED).orElse(false) ? ", peripheries=2, penwidth=2" : "";
    if (!element.get(Attribute.ENABLED).orElse(true)) {
      return ", style=dashed, color=gray40, fontcolor=gray40" + focus;
    }
    boolean isOperable =
        element.get(Attribute.EDITABLE).orElse(false)
            || !OFFERED_BY_ANYTHING.containsAll(element.get(Attribute.ACTIONS).orElse(List.of()));
    return (isOperable ? ", style=\"rounded,filled\", fillcolor=lightskyblue" : "") + focus;
  }
}
