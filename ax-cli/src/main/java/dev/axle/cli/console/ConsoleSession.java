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

/** Reads the user's lines and answers them. The user and the application take turns in it. */
final class ConsoleSession {
  private static final int NOTCHES = 3;
  private static final Map<String, Point> DIRECTIONS =
      Map.of(
          "up", new Point(0, -NOTCHES),
          "down", new Point(0, NOTCHES),
          "left", new Point(-NOTCHES, 0),
          "right", new Point(NOTCHES, 0));

  private final TreeNavigator browser;
  private final Consumer<String> say;

  ConsoleSession(TreeNavigator browser, Consumer<String> say) {
    this.browser = browser;
    this.say = say;
  }

  synchronized void begin(Optional<Element> application) {
    application.map(browser::goTo).orElseGet(browser::goToApplications).forEach(say);
  }

  /** Answers one line. Returns false if it ends the conversation. */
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
    List<String> changes = browser.follow();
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
      tellChanges();
    }
    return true;
  }

  synchronized void tellChanges() {
    browser.follow().forEach(say);
  }

  synchronized List<String> labels() {
    return browser.listing().labels();
  }

  synchronized Optional<Element> application() {
    return browser.application();
  }

  private List<String> run(ConsoleVerb verb, String rest) {
    ConsoleArguments phrase = ConsoleArguments.parse(rest, labels());
    return switch (verb) {
      case BROWSE ->
          rest.isEmpty()
              ? browser.listAgain()
              : phrase.isParent() ? browser.goUp() : browser.goTo(element(phrase.whole()));
      case VIEW -> view(element(phrase.whole()));
      case TOUCH -> List.of(DefaultAction.touch(element(phrase), phrase.value()));
      case FIND -> browser.find(Query.parse(rest));
      case SCROLL ->
          List.of(
              scroll(
                  DIRECTIONS.containsKey(rest)
                      ? new ConsoleArguments("", false, Optional.of(rest))
                      : phrase));
      case TOP -> browser.application().map(browser::goTo).orElseGet(browser::goToApplications);
      case REFRESH -> browser.listAgain();
      case HELP -> Stream.of(ConsoleVerb.values()).map(each -> each.help).toList();
      case QUIT -> List.of();
    };
  }

  private Element element(ConsoleArguments phrase) {
    if (phrase.isParent()) {
      return browser
          .parent()
          .orElseThrow(() -> new IllegalArgumentException("There is no element above this one."));
    }
    if (phrase.isNumber()) {
      return browser.listing().get(Integer.parseInt(phrase.item())).element();
    }
    return phrase.item().isEmpty()
        ? browser.current()
        : browser.listing().get(phrase.item()).element();
  }

  private static List<String> view(Element element) {
    List<String> lines = new ArrayList<>(List.of(ElementDetails.show(element)));
    lines.addAll(ElementDetails.lines(element));
    return lines;
  }

  private String scroll(ConsoleArguments phrase) {
    Locator target = Locator.of(element(phrase));
    if (phrase.value().isEmpty()) {
      target.scrollTo();
      return "In view.";
    }
    Point turn = DIRECTIONS.get(phrase.value().get());
    if (turn == null) {
      throw new IllegalArgumentException(
          "Scroll up, down, left or right, not " + Texts.quoteBriefly(phrase.value().get()) + ".");
    }
    target.scroll(turn.x(), turn.y());
    return "Scrolled.";
  }
}
