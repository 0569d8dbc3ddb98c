package dev.axle.internal.linux.tree;

import com.google.common.collect.Lists;
import dev.axle.model.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Ancestors and descendants. Every search here ends, even in a tree with a cycle. */
public final class Family {
  private static final int DEEPEST = 2_000;
  private static final int MOST_VISITED = 100_000;

  private Family() {}

  /** From its parent up to the application. */
  public static List<Part> ancestors(Part part) {
    return chain(part, Part::container);
  }

  /** The same among the application's own objects. It asks for no role. */
  public static List<Widget> widgetAncestors(Widget widget) {
    return chain(widget, Widget::containerWidget);
  }

  public static @Nullable Part ancestor(Part part, Predicate<Part> test) {
    Part next = part.container();
    for (int depth = 0; next != null && depth < DEEPEST; depth++, next = next.container()) {
      if (test.test(next)) {
        return next;
      }
    }
    return null;
  }

  /** The child of the application that holds it, or itself if it is one. */
  public static @Nullable Widget topLevel(Part part) {
    Widget widget = part instanceof MadeUp madeUp ? madeUp.anchor : (Widget) part;
    Widget below = widget;
    for (Widget ancestor : widgetAncestors(widget)) {
      if (ancestor.raw.ref().isRoot() && ancestor.equals(part.view.root())) {
        return below;
      }
      below = ancestor;
    }
    return null;
  }

  /** The first descendant that passes, breadth first, down to {@code depth} levels. */
  public static @Nullable Part descendant(Part root, int depth, Predicate<Part> test) {
    Set<Part> seen = new HashSet<>(Set.of(root));
    List<Part> level = List.of(root);
    for (int i = 0; i < depth && !level.isEmpty(); i++) {
      level = below(root.view, level, seen);
      List<Part> passing = root.view.filter(level, test);
      if (!passing.isEmpty()) {
        return passing.get(0);
      }
    }
    return null;
  }

  /** The descendants that pass {@code test} and have only such ancestors, breadth first. */
  public static List<Part> descendants(Part root, Predicate<Part> test) {
    Set<Part> seen = new HashSet<>(Set.of(root));
    List<Part> found = new ArrayList<>();
    List<Part> level = List.of(root);
    for (int i = 0; i < DEEPEST && !level.isEmpty(); i++) {
      level = root.view.filter(below(root.view, level, seen), test);
      found.addAll(level);
    }
    return found;
  }

  /** The descendants of one role in reading order, found through those of the roles {@code via}. */
  public static List<Part> collect(Part root, Role role, Set<Role> via) {
    Set<Part> reached =
        new HashSet<>(
            descendants(
                root, part -> (part.is(role) || part.isAny(via)) && isReached(part, root, via)));
    List<Part> found = new ArrayList<>();
    Deque<Part> pending = new ArrayDeque<>(root.children());
    while (!pending.isEmpty()) {
      Part next = pending.pop();
      if (reached.remove(next)) {
        if (next.is(role)) {
          found.add(next);
        }
        Lists.reverse(next.children()).forEach(pending::push);
      }
    }
    return found;
  }

  private static boolean isReached(Part part, Part root, Set<Role> via) {
    Part container = part.container();
    return container != null && (container.equals(root) || container.isAny(via));
  }

  private static List<Part> below(View view, List<Part> level, Set<Part> seen) {
    List<Part> next = new ArrayList<>();
    for (List<? extends Part> children : view.each(level, Part::children)) {
      for (Part child : children) {
        if (seen.size() < MOST_VISITED && seen.add(child)) {
          next.add(child);
        }
      }
    }
    return next;
  }

  private static <T> List<T> chain(T start, Function<T, @Nullable T> up) {
    List<T> chain = new ArrayList<>();
    for (T next = up.apply(start); next != null && chain.size() < DEEPEST; next = up.apply(next)) {
      chain.add(next);
    }
    return chain;
  }
}
