package dev.axle.swing.internal.text;

import dev.axle.model.AxleException;
import dev.axle.model.TextRange;
import dev.axle.swing.internal.component.ComponentScope;
import java.awt.Color;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import javax.swing.JPasswordField;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.Element;
import javax.swing.text.JTextComponent;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyledDocument;
import javax.swing.text.html.HTMLDocument;
import org.jspecify.annotations.Nullable;

/** Reads a text, its geometry and its styles from a {@code JTextComponent} and its document. */
public final class DocumentText extends ComponentText {
  private final JTextComponent view;
  private final Document document;
  private final String content;

  public DocumentText(ComponentScope scope, JTextComponent view) {
    super(scope, view);
    this.view = view;
    this.document = view.getDocument();
    try {
      int length = document.getLength();
      this.content =
          view instanceof JPasswordField ? MASK.repeat(length) : document.getText(0, length);
    } catch (BadLocationException e) {
      throw new AxleException(
          "A document changed while it was read. Change it on the event thread only.", e);
    }
  }

  @Override
  public String string() {
    return content;
  }

  @Override
  public @Nullable Rectangle unitBounds(int index) {
    Rectangle here = caretAt(index);
    Rectangle next = index < content.length() ? caretAt(index + 1) : here;
    if (here == null || next == null) {
      return null;
    }
    boolean sameLine = next.y < here.y + here.height && here.y < next.y + next.height;
    int width =
        sameLine
            ? Math.abs(next.x - here.x)
            : content.charAt(index) == '\n'
                ? 0
                : view.getFontMetrics(font(attributes(index))).charWidth(content.charAt(index));
    return new Rectangle(sameLine ? Math.min(here.x, next.x) : here.x, here.y, width, here.height);
  }

  @Override
  int localIndexAt(Point point) {
    // A field that has scrolled has text beyond its edges, which is not on the screen.
    if (!view.contains(point)) {
      return -1;
    }
    // Swing gives the nearest gap between characters, not the character.
    int gap = view.viewToModel2D(point);
    for (int index = Math.max(0, gap - 2); index <= gap + 1 && index < content.length(); index++) {
      Rectangle bounds = unitBounds(index);
      if (bounds != null && bounds.contains(point)) {
        return index;
      }
    }
    return -1;
  }

  @Override
  AttributeSet attributes(int index) {
    return document instanceof StyledDocument styled
        ? styled.getCharacterElement(index).getAttributes()
        : SimpleAttributeSet.EMPTY;
  }

  @Override
  TextRange attributeRange(int index) {
    if (!(document instanceof StyledDocument styled)) {
      return new TextRange(0, content.length());
    }
    Element run = styled.getCharacterElement(index);
    // The last run includes a line feed that Swing keeps after the end of the text.
    int end = Math.min(run.getEndOffset(), content.length());
    return new TextRange(run.getStartOffset(), end - run.getStartOffset());
  }

  @Override
  Font font(AttributeSet attributes) {
    return document instanceof StyledDocument styled
        ? styled.getFont(attributes)
        : super.font(attributes);
  }

  @Override
  @Nullable Color colour(AttributeSet attributes) {
    return document instanceof HTMLDocument html
        ? html.getForeground(attributes)
        : super.colour(attributes);
  }

  private @Nullable Rectangle caretAt(int index) {
    try {
      Rectangle2D caret = view.modelToView2D(index);
      return caret == null
          ? null
          : new Rectangle(
              (int) Math.round(caret.getX()), (int) caret.getY(), 0, (int) caret.getHeight());
    } catch (BadLocationException pastTheEnd) {
      return null;
    }
  }
}
