package dev.axle.swing.internal.tree;

import com.google.common.base.Strings;
import dev.axle.model.Role;
import dev.axle.swing.internal.describe.PaintedText;
import java.awt.Rectangle;
import javax.accessibility.AccessibleContext;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A label; or, with an icon and no text, a picture. */
final class LabelNode extends ComponentNode {
  private final JLabel label;

  LabelNode(Stage stage, JLabel label) {
    super(stage, label);
    this.label = label;
  }

  @Override
  Role ownRole() {
    Role role = super.ownRole();
    return role.equals(Role.STATIC_TEXT)
            && label.getIcon() != null
            && Strings.isNullOrEmpty(label.getText())
        ? Role.IMAGE
        : role;
  }

  @Override
  @Nullable Text text() {
    AccessibleContext context = context();
    if (context != null && context.getAccessibleText() instanceof PaintedText) {
      return super.text();
    }
    return role().equals(Role.IMAGE)
        ? null
        : ContextText.line(stage, label, Stamps.plain(label, label.getText()), this::textArea);
  }

  @Override
  Rectangle textArea() {
    Rectangle text = new Rectangle();
    SwingUtilities.layoutCompoundLabel(
        label,
        label.getFontMetrics(label.getFont()),
        label.getText(),
        label.getIcon(),
        label.getVerticalAlignment(),
        label.getHorizontalAlignment(),
        label.getVerticalTextPosition(),
        label.getHorizontalTextPosition(),
        SwingUtilities.calculateInnerArea(label, null),
        new Rectangle(),
        text,
        label.getIconTextGap());
    return text;
  }
}
