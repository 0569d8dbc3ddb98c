package dev.axle.swing.internal.tree;

import com.google.common.base.Strings;
import java.awt.Component;
import java.awt.Container;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;
import javax.swing.text.MutableAttributeSet;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.parser.ParserDelegator;
import org.jspecify.annotations.Nullable;

/** Reads what a component, often a renderer's, says. */
final class Stamps {
  private Stamps() {}

  /** Its name, or else what its children say. */
  static String text(@Nullable Component stamp) {
    AccessibleContext context = stamp == null ? null : stamp.getAccessibleContext();
    String name = stamp == null || context == null ? "" : plain(stamp, context.getAccessibleName());
    if (!name.isEmpty() || !(stamp instanceof Container container)) {
      return name;
    }
    if (stamp instanceof JTextComponent field && !(stamp instanceof JPasswordField)) {
      return field.getText();
    }
    return Stream.of(container.getComponents())
        .map(Stamps::text)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  static String hint(@Nullable Component stamp) {
    AccessibleContext context = stamp == null ? null : stamp.getAccessibleContext();
    return context == null ? "" : Strings.nullToEmpty(context.getAccessibleDescription());
  }

  /** Swing leaves the markup of an HTML label in its name. */
  static String plain(Component owner, @Nullable String text) {
    if (!BasicHTML.isHTMLString(text)
        || !(owner instanceof JComponent swing)
        || Boolean.TRUE.equals(swing.getClientProperty("html.disable"))) {
      return Strings.nullToEmpty(text);
    }
    StringBuilder words = new StringBuilder();
    HTMLEditorKit.ParserCallback collector =
        new HTMLEditorKit.ParserCallback() {
          @Override
          public void handleText(char[] data, int position) {
            words.append(data);
          }

          @Override
          public void handleSimpleTag(HTML.Tag tag, MutableAttributeSet attributes, int position) {
            handleEndTag(tag, position);
          }

          @Override
          public void handleEndTag(HTML.Tag tag, int position) {
            words.append(tag.breaksFlow() ? " " : "");
          }
        };
    try {
      new ParserDelegator().parse(new StringReader(text), collector, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return words.toString().strip();
  }
}
