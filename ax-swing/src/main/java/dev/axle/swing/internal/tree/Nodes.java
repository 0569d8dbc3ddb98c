package dev.axle.swing.internal.tree;

import dev.axle.swing.internal.describe.Wrapper;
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

/** Chooses the kind of node for a component. */
final class Nodes {
  private Nodes() {}

  static SwingNode of(Stage stage, Component component) {
    if (component instanceof JPanel) {
      return new ComponentNode(stage, component);
    } else if (component instanceof JLabel label) {
      return new LabelNode(stage, label);
    } else if (component instanceof JMenu menu) {
      return new MenuNode(stage, menu);
    } else if (component instanceof AbstractButton button) {
      return new ButtonNode(stage, button);
    } else if (component instanceof JTextComponent text) {
      return new TextNode(stage, text);
    } else if (component instanceof JPopupMenu popup) {
      return popup instanceof ComboPopup && popup.getInvoker() instanceof JComboBox<?> box
          ? new Choices(new ComboNode(stage, box))
          : new PopupNode(stage, popup);
    } else if (component instanceof JComboBox<?> box) {
      return new ComboNode(stage, box);
    } else if (component instanceof JSpinner spinner) {
      return new SpinnerNode(stage, spinner);
    } else if (component instanceof JSlider slider) {
      return new RangeNode(stage, slider, slider.getModel());
    } else if (component instanceof JScrollBar bar) {
      return new RangeNode(stage, bar, bar.getModel());
    } else if (component instanceof JProgressBar bar) {
      return new RangeNode(stage, bar, bar.getModel());
    } else if (component instanceof JTabbedPane tabs) {
      return new TabsNode(stage, tabs);
    } else if (component instanceof JList<?> list) {
      return new ListNode(stage, list);
    } else if (component instanceof JTable table) {
      return new TableNode(stage, table);
    } else if (component instanceof JTree tree) {
      return new OutlineNode(stage, tree);
    } else if (component instanceof JScrollPane pane) {
      return new ScrollNode(stage, pane);
    } else if (component instanceof Window window) {
      return new WindowNode(stage, window);
    } else if (component instanceof Wrapper wrapper) {
      return of(stage, wrapper.content());
    }
    return new ComponentNode(stage, component);
  }
}
