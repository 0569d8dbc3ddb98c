package dev.axle.swing.internal.component;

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

/** Reads the label and the hint of a component, often a renderer's, as plain text. */
public final class ComponentLabels {
  private ComponentLabels() {}

  /** Returns its name, or else the text of its children. */
  public static String text(@Nullable Component component) {
    AccessibleContext context = component == null ? null : component.getAccessibleContext();
    String name =
        component == null || context == null ? "" : plain(component, context.getAccessibleName());
    if (!name.isEmpty() || !(component instanceof Container container)) {
      return name;
    }
    if (component instanceof JTextComponent field && !(component instanceof JPasswordField)) {
      return field.getText();
    }
    return Stream.of(container.getComponents())
        .map(ComponentLabels::text)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  public static String hint(@Nullable Component component) {
    AccessibleContext context = component == null ? null : component.getAccessibleContext();
    return context == null ? "" : Strings.nullToEmpty(context.getAccessibleDescription());
  }

  /** Swing leaves the markup of an HTML label in its name. */
  public static String plain(Component owner, @Nullable String text) {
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
