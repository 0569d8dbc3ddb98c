package dev.axle.model.internal.search;

import com.google.common.base.CharMatcher;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways in which a user reads a title. Toolkits leave markup, mnemonic marks and shortcuts in
 * the titles of controls. The title itself stays as it is, so what matched it still does.
 */
final class Captions {
  private static final int LONGEST = 1_000;
  private static final CharMatcher MARKS = CharMatcher.anyOf("<&_(（+\t\n\r\u2028\u2029");

  /** These show data, in which an ampersand, a tab or a bracket means itself. */
  private static final List<Role> DATA =
      List.of(
          Role.ROW,
          Role.CELL,
          Role.WINDOW,
          Role.APPLICATION,
          Role.LINK,
          Role.HEADING,
          Role.IMAGE,
          Role.WEB_AREA,
          Role.STATIC_TEXT,
          Role.TOOL_TIP,
          Role.STATUS_BAR);

  private static final List<Role> COMMANDS =
      List.of(Role.BUTTON, Role.MENU_ITEM, Role.MENU, Role.CHECK_BOX, Role.RADIO_BUTTON);

  private static final Pattern MARKUP = Pattern.compile("(?i)^<(html|qt)>|</(b|i|u|font|span|p)>");
  private static final Pattern TAG = Pattern.compile("(?i)<(br|/p)\\b[^<>]*+>|</?[a-z][^<>]*+>");
  private static final Pattern BREAK = Pattern.compile("\\h*+\\R\\s*+");
  private static final String KEYS =
      "(?:(?i:ctrl|control|strg|alt|shift|umschalt|maj|meta|super|cmd) ?\\+ ?){1,4}\\S{1,12}";
  private static final Pattern AFTER_TAB = Pattern.compile("(?<=\\S) *+\t[^\t]*+$");
  private static final Pattern BRACKETED_KEYS =
      Pattern.compile("(?<=\\S) *+\\((?:" + KEYS + "|F\\d\\d?)\\)$");
  private static final Pattern TRAILING_KEYS = Pattern.compile("(?<=\\S) ++" + KEYS + "$");

  /** R&amp;D and "Fish &amp; Chips" have no mnemonic. */
  private static final Pattern AMPERSAND =
      Pattern.compile("&(&)|(?<!\\p{Lu})&(?=[\\p{L}\\p{N}])|&(?=\\p{Ll})");

  private static final Pattern UNDERSCORE =
      Pattern.compile("((?:[^_]|__)*+)_([\\p{L}\\p{N}](?:[^_]|__)*+)");
  private static final List<Role> KEEP_UNDERSCORE =
      List.of(Role.CHECK_BOX, Role.RADIO_BUTTON, Role.GROUP);

  private static final Pattern BRACKETED_LETTER =
      Pattern.compile("(?<=\\S)( ?)[(（][A-Z][)）](?= ?(?:\\.\\.\\.|[…:：])?$)");

  /** Translations into these scripts append a Latin letter, as their own cannot be typed alone. */
  private static final Pattern APPENDS_MNEMONICS =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}\\u0900-\\u0dff]");

  private Captions() {}

  /** False if the title has one reading in every role, so that the role need not be read. */
  static boolean mayHaveMarks(String title) {
    return title.length() <= LONGEST && MARKS.matchesAnyOf(title);
  }

  /** The title, and then what is left of it as each kind of mark is taken away. */
  static List<String> readings(Role role, String title) {
    if (!mayHaveMarks(title)) {
      return List.of(title);
    }
    List<String> readings = new ArrayList<>(List.of(title));
    String last = Texts.asRead(title);
    for (UnaryOperator<String> step : stepsFor(role)) {
      String next = step.apply(last).strip();
      if (!next.isEmpty() && !next.equals(last)) {
        readings.add(next);
        last = next;
      }
    }
    return readings;
  }

  private static List<UnaryOperator<String>> stepsFor(Role role) {
    UnaryOperator<String> oneLine = text -> BREAK.matcher(text).replaceAll(" ");
    if (DATA.stream().anyMatch(role::isA)) {
      return role.isA(Role.STATIC_TEXT)
          ? List.of(oneLine, text -> withoutAppendedLetter(text, false))
          : List.of(oneLine);
    }
    boolean isCommand = COMMANDS.stream().anyMatch(role::isA);
    return List.of(
        Captions::withoutMarkup,
        oneLine,
        text -> isCommand ? withoutShortcut(text, role.isA(Role.MENU_ITEM)) : text,
        text -> AMPERSAND.matcher(text).replaceAll("$1"),
        text -> withoutUnderscore(text, role),
        text -> withoutAppendedLetter(text, isCommand));
  }

  private static String withoutMarkup(String text) {
    if (!MARKUP.matcher(text).find()) {
      return text;
    }
    return TAG.matcher(text)
        .replaceAll(tag -> tag.group(1) == null ? "" : "\n")
        .replace("&nbsp;", " ")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }

  /** A button may well say "Send Ctrl+Alt+Del", but a web page's menu item ends in its shortcut. */
  private static String withoutShortcut(String text, boolean isMenuItem) {
    String bare = BRACKETED_KEYS.matcher(AFTER_TAB.matcher(text).replaceFirst("")).replaceFirst("");
    return isMenuItem && bare.equals(text) ? TRAILING_KEYS.matcher(text).replaceFirst("") : bare;
  }

  /**
   * GTK 4 leaves the mark in a check button and a stack's page. A name such as my_file has none.
   */
  private static String withoutUnderscore(String text, Role role) {
    Matcher mark = UNDERSCORE.matcher(text);
    if (!mark.matches()) {
      return text;
    }
    String before = mark.group(1);
    boolean startsWord = before.isEmpty() || before.endsWith(" ") || before.endsWith("(");
    boolean isSentence =
        KEEP_UNDERSCORE.stream().anyMatch(role::isA) && Character.isUpperCase(text.codePointAt(0));
    return startsWord || isSentence ? (before + mark.group(2)).replace("__", "_") : text;
  }

  /** In Latin text only a command's letter counts, and not after a space, as in "Plan (B)". */
  private static String withoutAppendedLetter(String text, boolean isCommand) {
    Matcher letter = BRACKETED_LETTER.matcher(text);
    boolean isMnemonic =
        letter.find()
            && (APPENDS_MNEMONICS.matcher(text).find() || (isCommand && letter.group(1).isEmpty()));
    return isMnemonic ? letter.replaceFirst("") : text;
  }
}
