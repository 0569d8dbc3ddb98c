package dev.axle.model.internal.backend;

import static java.util.stream.Collectors.joining;

import dev.axle.model.NoMatchException;
import dev.axle.model.internal.text.Contrast;
import dev.axle.model.internal.text.Texts;
import java.util.Collection;
import java.util.List;

/** Words the errors that list the items of a menu, a pop-up or a list. */
public final class ItemLists {
  private static final int MOST_NAMED = 30;

  private ItemLists() {}

  public static NoMatchException noSuchItem(
      String holder, String title, Collection<String> titles) {
    return new NoMatchException(
        lacks(holder, Texts.quoteBriefly(title), titles) + Contrast.hint(title, titles));
  }

  /** Takes {@code wanted} as it is to be printed, so that it can be a pattern. */
  public static String lacks(String holder, String wanted, Collection<String> titles) {
    String items = list(titles);
    return "%s has no item %s.%s"
        .formatted(holder, wanted, items.isEmpty() ? "" : " Its items are " + items + ".");
  }

  /** The first titles in quotes; empty if none says anything. */
  public static String list(Collection<String> all) {
    List<String> titles = all.stream().filter(each -> !each.isEmpty()).distinct().toList();
    return titles.stream().limit(MOST_NAMED).map(Texts::quoteBriefly).collect(joining(", "))
        + (titles.size() > MOST_NAMED ? " and more" : "");
  }
}
