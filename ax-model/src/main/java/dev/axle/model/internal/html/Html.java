package dev.axle.model.internal.html;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.html.HtmlEscapers;
import com.google.errorprone.annotations.CompileTimeConstant;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;

/** A piece of markup. Only a constant template can hold tags; all that fills it is escaped. */
public final class Html {
  public static final Html EMPTY = new Html("");

  private static final Splitter HOLES = Splitter.on("{}");
  private static final Splitter LINES = Splitter.onPattern("\r?\n");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /**
   * Fills each {@code {}}, which stands in text or in a quoted attribute. {@code Html} goes in as
   * it is, a {@code List} or a {@code Stream} item by item, and anything else as escaped text.
   */
  public static Html of(@CompileTimeConstant String template, Object... values) {
    List<String> parts = HOLES.splitToList(template);
    checkArgument(parts.size() == values.length + 1, "%s values for %s", values.length, template);
    StringBuilder markup = new StringBuilder(parts.get(0));
    for (int i = 0; i < values.length; i++) {
      append(markup, values[i]);
      markup.append(parts.get(i + 1));
    }
    return new Html(markup.toString());
  }

  private static void append(StringBuilder markup, Object value) {
    if (value instanceof Html html) {
      markup.append(html.markup);
    } else if (value instanceof List<?> items) {
      items.forEach(item -> append(markup, item));
    } else if (value instanceof Stream<?> items) {
      items.forEachOrdered(item -> append(markup, item));
    } else {
      markup.append(HtmlEscapers.htmlEscaper().escape(printable(value.toString())));
    }
  }

  /** Keeps line ends; other controls and direction marks would garble the page. */
  private static String printable(String text) {
    return String.join(
        "\n",
        LINES
            .splitToStream(text)
            .map(line -> Texts.escapeControls(line.replace("\t", "    ")))
            .toList());
  }

  @Override
  public String toString() {
    return markup;
  }
}
