package dev.axle.internal.linux.tree.element;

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

/** Finds the ancestors and descendants of an element. Every walk ends, even on a cycle. */
public final class TreeWalk {
  private static final int DEEPEST = 2_000;
  private static final int MOST_VISITED = 100_000;

  private TreeWalk() {}

  /** From its parent up to the application. */
  public static List<AtSpiElement> ancestors(AtSpiElement element) {
    return chain(element, AtSpiElement::container);
  }

  /** Its ancestors among the application's own objects. It asks for no role. */
  public static List<Widget> widgetAncestors(Widget widget) {
    return chain(widget, Widget::containerWidget);
  }

  public static @Nullable AtSpiElement ancestor(
      AtSpiElement element, Predicate<AtSpiElement> test) {
    AtSpiElement next = element.container();
    for (int depth = 0; next != null && depth < DEEPEST; depth++, next = next.container()) {
      if (test.test(next)) {
        return next;
      }
    }
    return null;
  }

  /** The child of the application that holds it, or itself if it is one. */
  public static @Nullable Widget topLevel(AtSpiElement element) {
    Widget widget = element.backingWidget();
    Widget below = widget;
    for (Widget ancestor : widgetAncestors(widget)) {
      if (ancestor.raw.ref().isRoot() && ancestor.equals(element.view.root())) {
        return below;
      }
      below = ancestor;
    }
    return null;
  }

  /** The first descendant that passes, breadth first, down to {@code depth} levels. */
  public static @Nullable AtSpiElement descendant(
      AtSpiElement root, int depth, Predicate<AtSpiElement> test) {
    Set<AtSpiElement> seen = new HashSet<>(Set.of(root));
    List<AtSpiElement> level = List.of(root);
    for (int i = 0; i < depth && !level.isEmpty(); i++) {
      level = below(root.view, level, seen);
      List<AtSpiElement> passing = root.view.filter(level, test);
      if (!passing.isEmpty()) {
        return passing.get(0);
      }
    }
    return null;
  }

  /** The descendants that pass {@code test} and have only such ancestors, breadth first. */
  public static List<AtSpiElement> descendants(AtSpiElement root, Predicate<AtSpiElement> test) {
    Set<AtSpiElement> seen = new HashSet<>(Set.of(root));
    List<AtSpiElement> found = new ArrayList<>();
    List<AtSpiElement> level = List.of(root);
    for (int i = 0; i < DEEPEST && !level.isEmpty(); i++) {
      level = root.view.filter(below(root.view, level, seen), test);
      found.addAll(level);
    }
    return found;
  }

  /** The descendants of one role in reading order, found through those of the roles {@code via}. */
  public static List<AtSpiElement> collect(AtSpiElement root, Role role, Set<Role> via) {
    Set<AtSpiElement> reached =
        new HashSet<>(
            descendants(
                root,
                element ->
                    (element.is(role) || element.isAny(via)) && isReached(element, root, via)));
    List<AtSpiElement> found = new ArrayList<>();
    Deque<AtSpiElement> pending = new ArrayDeque<>(root.children());
    while (!pending.isEmpty()) {
      AtSpiElement next = pending.pop();
      if (reached.remove(next)) {
        if (next.is(role)) {
          found.add(next);
        }
        Lists.reverse(next.children()).forEach(pending::push);
      }
    }
    return found;
  }

  private static boolean isReached(AtSpiElement element, AtSpiElement root, Set<Role> via) {
    AtSpiElement container = element.container();
    return container != null && (container.equals(root) || container.isAny(via));
  }

  private static List<AtSpiElement> below(
      AppView view, List<AtSpiElement> level, Set<AtSpiElement> seen) {
    List<AtSpiElement> next = new ArrayList<>();
    for (List<? extends AtSpiElement> children : view.each(level, AtSpiElement::children)) {
      for (AtSpiElement child : children) {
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
