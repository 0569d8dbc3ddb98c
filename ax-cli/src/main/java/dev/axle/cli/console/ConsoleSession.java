package dev.axle.cli.console;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.axle.cli.support.ElementDetails;
import dev.axle.desktop.Locator;
import dev.axle.model.Element;
import dev.axle.model.Point;
import dev.axle.model.Query;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs the user's commands and announces the application's changes, one at a time. */
final class ConsoleSession {
  private static final int NOTCHES = 3;
  private static final Map<String, Point> DIRECTIONS =
      Map.of(
          "up", new Point(0, -NOTCHES),
          "down", new Point(0, NOTCHES),
          "left", new Point(-NOTCHES, 0),
          "right", new Point(NOTCHES, 0));

  private final TreeNavigator navigator;
  private final Consumer<String> say;

  ConsoleSession(TreeNavigator navigator, Consumer<String> say) {
    this.navigator = navigator;
    this.say = say;
  }

  synchronized void begin(Optional<Element> application) {
    application.map(navigator::goTo).orElseGet(navigator::goToApplications).forEach(say);
  }

  /** Answers one line. Returns false if it ends the session. */
  synchronized boolean answer(String line) {
    List<String> words =
        Splitter.on(CharMatcher.whitespace()).trimResults().limit(2).splitToList(line.strip());
    String first = words.get(0);
    if (first.isEmpty()) {
      return true;
    }
    boolean isBareNumber = first.matches("\\d+");
    ConsoleVerb verb =
        isBareNumber
            ? ConsoleVerb.BROWSE
            : ConsoleVerb.named(first)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "There is no command " + Texts.quoteBriefly(first) + ". Type help."));
    if (verb == ConsoleVerb.QUIT) {
      return false;
    }
    String rest = isBareNumber ? line.strip() : Iterables.get(words, 1, "");
    List<String> changes = navigator.follow();
    // A new listing shows the changes by itself.
    if (!(rest.isEmpty() && (verb == ConsoleVerb.BROWSE || verb == ConsoleVerb.REFRESH))) {
      changes.forEach(say);
    }
    boolean hasMoved = changes.contains(TreeNavigator.PLACE_HAS_GONE);
    checkArgument(
        !hasMoved || rest.isEmpty() || verb == ConsoleVerb.FIND,
        "The items are others now, so nothing was done.");
    run(verb, rest).forEach(say);
    if (verb == ConsoleVerb.TOUCH) {
      announceChanges();
    }
    return true;
  }

  synchronized void announceChanges() {
    navigator.follow().forEach(say);
  }

  synchronized List<String> labels() {
    return navigator.listing().labels();
  }

  synchronized Optional<Element> application() {
    return navigator.application();
  }

  private List<String> run(ConsoleVerb verb, String rest) {
    ConsoleArguments arguments = ConsoleArguments.parse(rest, labels());
    return switch (verb) {
      case BROWSE ->
          rest.isEmpty()
              ? navigator.listAgain()
              : arguments.isParent()
                  ? navigator.goUp()
                  : navigator.goTo(element(arguments.whole()));
      case VIEW -> view(element(arguments.whole()));
      case TOUCH -> List.of(DefaultAction.perform(element(arguments), arguments.value()));
      case FIND -> navigator.find(Query.parse(rest));
      case SCROLL ->
          List.of(
              scroll(
                  DIRECTIONS.containsKey(rest)
                      ? new ConsoleArguments("", false, Optional.of(rest))
                      : arguments));
      case TOP ->
          navigator.application().map(navigator::goTo).orElseGet(navigator::goToApplications);
      case REFRESH -> navigator.listAgain();
      case HELP -> Stream.of(ConsoleVerb.values()).map(each -> each.help).toList();
      case QUIT -> List.of();
    };
  }

  private Element element(ConsoleArguments arguments) {
    if (arguments.isParent()) {
      return navigator
          .parent()
          .orElseThrow(() -> new IllegalArgumentException("There is no element above this one."));
    }
    if (arguments.isNumber()) {
      return navigator.listing().get(Integer.parseInt(arguments.item())).element();
    }
    return arguments.item().isEmpty()
        ? navigator.current()
        : navigator.listing().get(arguments.item()).element();
  }

  private static List<String> view(Element element) {
    List<String> lines = new ArrayList<>(List.of(ElementDetails.show(element)));
    lines.addAll(ElementDetails.lines(element));
    return lines;
  }

  private String scroll(ConsoleArguments arguments) {
    Locator target = Locator.of(element(arguments));
    if (arguments.value().isEmpty()) {
      target.scrollTo();
      return "In view.";
    }
    Point turn = DIRECTIONS.get(arguments.value().get());
    if (turn == null) {
      throw new IllegalArgumentException(
          "Scroll up, down, left or right, not "
              + Texts.quoteBriefly(arguments.value().get())
              + ".");
    }
    target.scroll(turn.x(), turn.y());
    return "Scrolled.";
  }
}
