package dev.axle.cli.console;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The console's commands. */
enum ConsoleVerb {
  BROWSE(
      "b",
      "browse ITEM, or b: goes into an item and lists it. Alone, it lists what is here. A bare number browses too."),
  VIEW("v", "view ITEM, or v: tells all about an item, or about where you are."),
  TOUCH(
      "t",
      "touch ITEM VALUE, or t: presses, toggles, selects or opens an item. With a value, it fills, sets or selects."),
  FIND("f", "find SELECTOR, or f: lists what fits in the whole application."),
  SCROLL(
      "s",
      "scroll ITEM, or s: brings an item into view. With up, down, left or right after it, turns the wheel over it."),
  TOP("top", "top: goes to the top of the application."),
  REFRESH("r", "refresh, or r: lists what is here, numbered anew."),
  HELP("?", "help: says this. An ITEM is a number or a label, and 0 is the parent."),
  QUIT("q", "quit, or q: ends the console.");

  final String help;
  private final String shortForm;

  ConsoleVerb(String shortForm, String help) {
    this.shortForm = shortForm;
    this.help = help;
  }

  static Optional<ConsoleVerb> named(String word) {
    return Stream.of(values())
        .filter(verb -> verb.name().equalsIgnoreCase(word) || verb.shortForm.equalsIgnoreCase(word))
        .findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
