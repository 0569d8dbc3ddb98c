package dev.axle.model.internal.text;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spellings of names, and how near two of them are. */
public final class Names {
  private static final Pattern WORD_START = Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})");
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int LONGEST_COMPARED = 200;

  private Names() {}

  /** What all spellings of a name share: {@code Main Window} gives {@code mainwindow}. */
  public static String key(String name) {
    return SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  public static String snakeCase(String name) {
    String words = WORD_START.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
    return SEPARATORS.matcher(words).replaceAll(" ").strip().replace(' ', '_');
  }

  /** In alphabetical order with commas, for a message. */
  public static String list(Collection<?> names) {
    return Texts.escapeControls(
        names.stream().map(Object::toString).sorted().collect(joining(", ")));
  }

  /** The three candidates that are spelled most like {@code name}, nearest first. */
  public static List<String> nearest(String name, Collection<String> candidates) {
    String key = key(name);
    return candidates.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(candidate -> difference(key, key(candidate))))
        .limit(3)
        .collect(toImmutableList());
  }

  /** From 0 for equal texts to 1 for texts with nothing in common. */
  public static double difference(String a, String b) {
    if (a.equals(b)) {
      return 0;
    }
    int longer = Math.min(LONGEST_COMPARED, Math.max(a.length(), b.length()));
    double difference = Math.max(1, edits(a, b)) / (double) longer;
    boolean oneHoldsTheOther = !a.isEmpty() && !b.isEmpty() && (a.contains(b) || b.contains(a));
    return oneHoldsTheOther ? difference / 2 : difference;
  }

  /** How many insertions, deletions, replacements and swaps turn one text into the other. */
  public static int edits(String a, String b) {
    int rows = Math.min(a.length(), LONGEST_COMPARED);
    int columns = Math.min(b.length(), LONGEST_COMPARED);
    int[][] cost = new int[rows + 1][columns + 1];
    for (int i = 0; i <= rows; i++) {
      for (int j = 0; j <= columns; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        if (swapped) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[rows][columns];
  }
}
