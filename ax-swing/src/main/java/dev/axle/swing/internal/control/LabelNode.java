package dev.axle.swing.internal.control;

import com.google.common.base.Strings;
import dev.axle.model.Role;
import dev.axle.swing.internal.component.ComponentLabels;
import dev.axle.swing.internal.describe.PaintedText;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.text.AccessibleTextAdapter;
import dev.axle.swing.internal.text.ComponentText;
import java.awt.Rectangle;
import javax.accessibility.AccessibleContext;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A label; or, with an icon and no text, a picture. */
public final class LabelNode extends ComponentNode {
  private final JLabel label;

  public LabelNode(NodeTree nodeTree, JLabel label) {
    super(nodeTree, label);
    this.label = label;
  }

  @Override
  protected Role ownRole() {
    Role role = super.ownRole();
    return role.equals(Role.STATIC_TEXT)
            && label.getIcon() != null
            && Strings.isNullOrEmpty(label.getText())
        ? Role.IMAGE
        : role;
  }

  @Override
  protected @Nullable ComponentText text() {
    AccessibleContext context = context();
    if (context != null && context.getAccessibleText() instanceof PaintedText) {
      return super.text();
    }
    return role().equals(Role.IMAGE)
        ? null
        : AccessibleTextAdapter.line(
            scope, label, ComponentLabels.plain(label, label.getText()), this::textArea);
  }

  @Override
  protected Rectangle textArea() {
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
