package dev.axle.swing.internal.control;

import dev.axle.model.Action;
import dev.axle.model.Role;
import dev.axle.swing.internal.node.PaintedPartNode;
import dev.axle.swing.internal.node.SwingNode;
import dev.axle.swing.internal.text.ComponentText;
import dev.axle.swing.internal.text.DocumentText;
import java.awt.Rectangle;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JEditorPane;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;
import javax.swing.text.Position;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLDocument;
import org.jspecify.annotations.Nullable;

/** A hyperlink in an editor pane. */
final class LinkNode extends PaintedPartNode {
  private final JEditorPane pane;
  private final HTMLDocument document;
  private final javax.swing.text.Element first;
  private final Position end;
  private final String address;

  private LinkNode(
      TextComponentNode owner,
      JEditorPane pane,
      HTMLDocument document,
      HTMLDocument.Iterator link,
      String address)
      throws BadLocationException {
    super(owner, document.getCharacterElement(link.getStartOffset()));
    this.pane = pane;
    this.document = document;
    this.first = document.getCharacterElement(link.getStartOffset());
    this.end = document.createPosition(link.getEndOffset());
    this.address = address;
  }

  static List<SwingNode> in(TextComponentNode owner, JTextComponent field) {
    List<SwingNode> links = new ArrayList<>();
    if (field instanceof JEditorPane pane && pane.getDocument() instanceof HTMLDocument document) {
      for (HTMLDocument.Iterator link = document.getIterator(HTML.Tag.A);
          link.isValid();
          link.next()) {
        if (link.getAttributes().getAttribute(HTML.Attribute.HREF) instanceof String address) {
          try {
            links.add(new LinkNode(owner, pane, document, link, address));
          } catch (BadLocationException e) {
            throw new IllegalStateException("A document lists a link that it does not hold.", e);
          }
        }
      }
    }
    return links;
  }

  @Override
  public boolean exists() {
    return super.exists()
        && pane.getDocument() == document
        && document.getCharacterElement(first.getStartOffset()) == first;
  }

  @Override
  public Role role() {
    return Role.LINK;
  }

  @Override
  public String title() {
    String content = new DocumentText(scope, pane).string();
    return content.substring(first.getStartOffset(), Math.min(end.getOffset(), content.length()));
  }

  /** Returns its first row only, since the middle of a link that wraps may lie outside it. */
  @Override
  public Rectangle area() {
    ComponentText text = new DocumentText(scope, pane);
    Rectangle area =
        Objects.requireNonNullElseGet(text.unitBounds(first.getStartOffset()), Rectangle::new);
    for (int i = first.getStartOffset() + 1; i < end.getOffset(); i++) {
      Optional.ofNullable(text.unitBounds(i))
          .filter(next -> next.y < area.y + area.height)
          .ifPresent(area::add);
    }
    return area;
  }

  @Override
  protected @Nullable Object read(String attribute) {
    return switch (attribute) {
      case "url" -> Objects.toString(url(), address);
      // The pane has keys that move from link to link.
      case "focusable" -> pane.isFocusable();
      default -> super.read(attribute);
    };
  }

  @Override
  public Map<Action, Runnable> actions() {
    Runnable follow =
        () ->
            pane.fireHyperlinkUpdate(
                new HyperlinkEvent(
                    pane, HyperlinkEvent.EventType.ACTIVATED, url(), address, first));
    return new LinkedHashMap<>(Map.of(Action.PRESS, follow));
  }

  private @Nullable URL url() {
    try {
      URL base = document.getBase();
      return (base == null ? new URI(address) : base.toURI().resolve(new URI(address))).toURL();
    } catch (URISyntaxException | MalformedURLException | IllegalArgumentException notAnAddress) {
      return null;
    }
  }
}
