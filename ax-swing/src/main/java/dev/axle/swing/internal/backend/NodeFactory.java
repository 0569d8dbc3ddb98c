package dev.axle.swing.internal.backend;

import dev.axle.swing.internal.control.ButtonNode;
import dev.axle.swing.internal.control.ComboBoxNode;
import dev.axle.swing.internal.control.ComboMenuNode;
import dev.axle.swing.internal.control.LabelNode;
import dev.axle.swing.internal.control.MenuNode;
import dev.axle.swing.internal.control.PopupMenuNode;
import dev.axle.swing.internal.control.RangeNode;
import dev.axle.swing.internal.control.ScrollPaneNode;
import dev.axle.swing.internal.control.SpinnerNode;
import dev.axle.swing.internal.control.TabbedPaneNode;
import dev.axle.swing.internal.control.TextComponentNode;
import dev.axle.swing.internal.describe.AccessibleWrapper;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import dev.axle.swing.internal.node.WindowNode;
import dev.axle.swing.internal.rows.ListNode;
import dev.axle.swing.internal.rows.OutlineNode;
import dev.axle.swing.internal.rows.TableNode;
import java.awt.Component;
import java.awt.Window;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JProgressBar;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.plaf.basic.ComboPopup;
import javax.swing.text.JTextComponent;

/** Chooses the class of node for a component. */
final class NodeFactory {
  private NodeFactory() {}

  static SwingNode create(NodeTree nodeTree, Component component) {
    if (component instanceof JPanel) {
      return new ComponentNode(nodeTree, component);
    } else if (component instanceof JLabel label) {
      return new LabelNode(nodeTree, label);
    } else if (component instanceof JMenu menu) {
      return new MenuNode(nodeTree, menu);
    } else if (component instanceof AbstractButton button) {
      return new ButtonNode(nodeTree, button);
    } else if (component instanceof JTextComponent text) {
      return new TextComponentNode(nodeTree, text);
    } else if (component instanceof JPopupMenu popup) {
      return popup instanceof ComboPopup && popup.getInvoker() instanceof JComboBox<?> box
          ? new ComboMenuNode(new ComboBoxNode(nodeTree, box))
          : new PopupMenuNode(nodeTree, popup);
    } else if (component instanceof JComboBox<?> box) {
      return new ComboBoxNode(nodeTree, box);
    } else if (component instanceof JSpinner spinner) {
      return new SpinnerNode(nodeTree, spinner);
    } else if (component instanceof JSlider slider) {
      return new RangeNode(nodeTree, slider, slider.getModel());
    } else if (component instanceof JScrollBar bar) {
      return new RangeNode(nodeTree, bar, bar.getModel());
    } else if (component instanceof JProgressBar bar) {
      return new RangeNode(nodeTree, bar, bar.getModel());
    } else if (component instanceof JTabbedPane tabs) {
      return new TabbedPaneNode(nodeTree, tabs);
    } else if (component instanceof JList<?> list) {
      return new ListNode(nodeTree, list);
    } else if (component instanceof JTable table) {
      return new TableNode(nodeTree, table);
    } else if (component instanceof JTree tree) {
      return new OutlineNode(nodeTree, tree);
    } else if (component instanceof JScrollPane pane) {
      return new ScrollPaneNode(nodeTree, pane);
    } else if (component instanceof Window window) {
      return new WindowNode(nodeTree, window);
    } else if (component instanceof AccessibleWrapper wrapper) {
      return create(nodeTree, wrapper.content());
    }
    return new ComponentNode(nodeTree, component);
  }
}
