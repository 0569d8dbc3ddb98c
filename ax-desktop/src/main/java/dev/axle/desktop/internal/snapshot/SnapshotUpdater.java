package dev.axle.desktop.internal.snapshot;

import dev.axle.model.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * Computes the smallest change that makes a snapshot file fit a tree. Patterns, gaps and comments
 * that still hold are kept, so a diff shows only what is wrong, and an update loses no edit.
 */
final class SnapshotUpdater {
  private static final int OTHER_STATE = 1;
  private static final int OTHER_TITLE = 2;
  private static final int PER_LINE = 3;
  private static final int NEVER = Integer.MAX_VALUE / 2;
  private static final long MOST_PAIRS = 1_000_000;

  private final List<String> revised = new ArrayList<>();

  private SnapshotUpdater() {}

  static List<String> of(List<SnapshotLine> lines, Snapshot tree) {
    SnapshotUpdater updater = new SnapshotUpdater();
    updater.revise(lines, List.of(tree), "");
    return updater.revised;
  }

  private void revise(List<SnapshotLine> lines, List<Snapshot> elements, String usualIndent) {
    String indent = lines.isEmpty() ? usualIndent : lines.get(0).indent;
    int[][] cost = isSmall(lines, elements) ? costs(lines, elements) : null;
    int line = 0;
    int element = 0;
    while (line < lines.size() && element < elements.size()) {
      SnapshotLine next = lines.get(line);
      Snapshot found = elements.get(element);
      if (next.isGap()) {
        boolean ends =
            cost == null
                ? line + 1 < lines.size() && lines.get(line + 1).fitsTree(found)
                : cost[line][element] == cost[line + 1][element];
        if (ends) {
          keep(lines.get(line++));
        } else {
          element++;
        }
      } else if (cost == null
          || cost[line][element] == pairCost(next, found) + cost[line + 1][element + 1]) {
        pair(lines.get(line++), elements.get(element++));
      } else if (cost[line][element] == dropCost(next) + cost[line + 1][element]) {
        revised.addAll(lines.get(line++).remarks);
      } else {
        add(elements.get(element++), indent);
      }
    }
    for (SnapshotLine left : lines.subList(line, lines.size())) {
      if (left.isGap()) {
        keep(left);
      } else {
        revised.addAll(left.remarks);
      }
    }
    elements.subList(element, elements.size()).forEach(extra -> add(extra, indent));
  }

  private void keep(SnapshotLine line) {
    revised.addAll(line.remarks);
    revised.add(line.indent + line.text);
  }

  private void pair(SnapshotLine line, Snapshot element) {
    revised.addAll(line.remarks);
    revised.add(line.indent + (line.fits(element) ? line.text : VisibleTree.line(element)));
    revise(line.children, element.children(), line.indent + "  ");
  }

  private void add(Snapshot element, String indent) {
    revised.add(indent + VisibleTree.line(element));
    element.children().forEach(child -> add(child, indent + "  "));
  }

  /** Past this, lines and elements are paired in order: the result is right, if not the least. */
  private static boolean isSmall(List<SnapshotLine> lines, List<Snapshot> elements) {
    return (long) lines.size() * elements.size() <= MOST_PAIRS;
  }

  /** The cost of making the lines from each index on fit the elements from each index on. */
  private static int[][] costs(List<SnapshotLine> lines, List<Snapshot> elements) {
    int[] addCosts = elements.stream().mapToInt(SnapshotUpdater::addCost).toArray();
    int[][] cost = new int[lines.size() + 1][elements.size() + 1];
    for (int element = elements.size() - 1; element >= 0; element--) {
      cost[lines.size()][element] = addCosts[element] + cost[lines.size()][element + 1];
    }
    for (int index = lines.size() - 1; index >= 0; index--) {
      SnapshotLine line = lines.get(index);
      int dropCost = dropCost(line);
      cost[index][elements.size()] = dropCost + cost[index + 1][elements.size()];
      for (int element = elements.size() - 1; element >= 0; element--) {
        int dropped = dropCost + cost[index + 1][element];
        int added = (line.isGap() ? 0 : addCosts[element]) + cost[index][element + 1];
        int paired = pairCost(line, elements.get(element)) + cost[index + 1][element + 1];
        cost[index][element] = Math.min(paired, Math.min(dropped, added));
      }
    }
    return cost;
  }

  private static int pairCost(SnapshotLine line, Snapshot element) {
    if (!line.fitsRole(element)) {
      return NEVER;
    }
    int own = line.fits(element) ? 0 : line.fitsTitle(element) ? OTHER_STATE : OTHER_TITLE;
    if (SnapshotLine.fitsAll(line.children, element.children())) {
      return own;
    }
    return own
        + (isSmall(line.children, element.children())
            ? costs(line.children, element.children())[0][0]
            : PER_LINE);
  }

  private static int dropCost(SnapshotLine line) {
    return line.isGap()
        ? 0
        : PER_LINE + line.children.stream().mapToInt(SnapshotUpdater::dropCost).sum();
  }

  private static int addCost(Snapshot element) {
    return PER_LINE + element.children().stream().mapToInt(SnapshotUpdater::addCost).sum();
  }
}
