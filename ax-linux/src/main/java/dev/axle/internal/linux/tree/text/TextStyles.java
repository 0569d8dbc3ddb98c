package dev.axle.internal.linux.tree.text;

import com.google.common.primitives.Doubles;
import dev.axle.model.internal.text.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives AT-SPI's text attributes the names and forms that {@code TextRun} promises. */
final class TextStyles {
  private static final int LIGHTEST_BOLD = 600;
  private static final Pattern COLOUR =
      Pattern.compile("(?:rgba?\\()?(\\d{1,5}), ?(\\d{1,5}), ?(\\d{1,5}).*");

  private TextStyles() {}

  static Map<String, String> of(Map<String, String> attributes, int colourDepth) {
    Map<String, String> style = new HashMap<>();
    attributes.forEach(
        (name, value) -> {
          switch (name) {
            case "family-name" -> style.put("font_family", value.replace("\"", ""));
            case "size" -> style.put("font_size", value.replace("pt", ""));
            case "weight" -> flag(style, "bold", isBold(value));
            case "style" ->
                flag(style, "italic", value.equals("italic") || value.equals("oblique"));
            case "underline", "strikethrough" ->
                flag(style, name, !value.equals("none") && !value.equals("false"));
            case "fg-color" -> style.put("color", colour(value, colourDepth));
            case "bg-color" -> style.put("background_color", colour(value, colourDepth));
            default -> style.put(Names.snakeCase(name), value);
          }
        });
    return style;
  }

  private static void flag(Map<String, String> style, String name, boolean on) {
    if (on) {
      style.put(name, "true");
    }
  }

  private static boolean isBold(String weight) {
    Double number = Doubles.tryParse(weight);
    return number == null ? weight.equals("bold") : number >= LIGHTEST_BOLD;
  }

  private static String colour(String value, int depth) {
    Matcher channels = COLOUR.matcher(value);
    if (!channels.matches()) {
      return value;
    }
    StringBuilder hex = new StringBuilder("#");
    for (int i = 1; i <= 3; i++) {
      long level = Math.round(Integer.parseInt(channels.group(i)) * 255.0 / depth);
      hex.append("%02x".formatted(Math.min(255, level)));
    }
    return hex.toString();
  }
}
