package dev.axle.swing.internal.rows;

import dev.axle.model.Attribute;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.SwingNode;
import java.awt.Component;
import java.awt.Container;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JFormattedTextField;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Enters a value in the open editor of a table's cell or a tree's row. */
final class EditorEntry {
  private EditorEntry() {}

  /** The editor is a control, or a panel with just one. The caller then ends the edit. */
  static void enter(NodeTree nodeTree, SwingNode cell, @Nullable Component editor, Object wanted) {
    List<Component> controls = controlsIn(editor).toList();
    Consumer<Object> setter =
        controls.size() == 1 ? nodeTree.node(controls.get(0)).setters().get(Attribute.VALUE) : null;
    if (setter == null) {
      throw cell.cannot("set", "its editor is the application's own. Click it and type");
    }
    setter.accept(wanted);
    // A filter on the document may have dropped a part of the text.
    if (controls.get(0) instanceof JTextComponent field
        && !(field instanceof JFormattedTextField)
        && field.getDocument().getLength() < Attribute.format(wanted).length()) {
      throw cell.doesNotTake(wanted);
    }
  }

  private static Stream<Component> controlsIn(@Nullable Component editor) {
    if (editor instanceof JTextComponent
        || editor instanceof JComboBox
        || editor instanceof JSpinner
        || editor instanceof JSlider) {
      return Stream.of(editor);
    }
    return editor instanceof Container panel
        ? Stream.of(panel.getComponents()).flatMap(EditorEntry::controlsIn)
        : Stream.empty();
  }
}
