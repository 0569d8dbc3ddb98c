package dev.axle.swing;

import static dev.axle.model.Attribute.VALUE;
import static dev.axle.swing.Views.find;
import static dev.axle.swing.Views.onEventThread;
import static dev.axle.swing.Views.panel;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ElementRegistry;
import java.awt.ComponentOrientation;
import java.awt.Dimension;
import java.text.NumberFormat;
import java.text.ParseException;
import java.time.DayOfWeek;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleText;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SpinnerDateModel;
import javax.swing.SpinnerListModel;
import javax.swing.SpinnerNumberModel;
import javax.swing.table.DefaultTableModel;
import javax.swing.text.MaskFormatter;
import javax.swing.text.NumberFormatter;
import javax.swing.tree.DefaultMutableTreeNode;
import org.testng.annotations.Test;

/** A change reaches the component's model as a person's would, or it fails. */
public class VerbEffectTest {
  @Test
  void aFormattedFieldCommitsAllOfTheTextOrNothing() {
    NumberFormatter integers = new NumberFormatter(NumberFormat.getInstance(Locale.US));
    integers.setValueClass(Integer.class);
    JFormattedTextField field = new JFormattedTextField(integers);
    Element element = SwingElements.of(field);
    element.set(VALUE, "1200");
    assertThat(field.getValue()).isEqualTo(1200);

    for (String text : List.of("abc", "12abc", "1.5")) {
      assertRefuses(element, text);
      assertThat(field.getValue()).isEqualTo(1200);
      assertThat(field.getText()).isEqualTo("1,200");
    }
  }

  @Test
  void aMaskThatDropsTheTextIsAnError() throws ParseException {
    JFormattedTextField field = new JFormattedTextField(new MaskFormatter("##-##"));
    Element element = SwingElements.of(field);
    element.set(VALUE, "12-34");
    assertRefuses(element, "ab-cd");
    assertThat(field.getValue()).isEqualTo("12-34");
  }

  @Test
  void anEditableComboBoxGetsAnItemOfItsOwnType() {
    JComboBox<Integer> sizes = new JComboBox<>(new Integer[] {10, 12});
    sizes.setEditable(true);
    Element element = SwingElements.of(sizes);
    element.set(VALUE, "17");
    assertThat(sizes.getSelectedItem()).isEqualTo(17);

    element.set(VALUE, "12");
    onEventThread(() -> ((JTextField) sizes.getEditor().getEditorComponent()).setText("typed"));
    element.set(VALUE, "12");
    assertThat(element.get(VALUE)).isEqualTo("12");
  }

  @Test
  void aDateSpinnerIsReadAndSetAsItsText() {
    SpinnerDateModel model = new SpinnerDateModel();
    JSpinner spinner = new JSpinner(model);
    spinner.setEditor(new JSpinner.DateEditor(spinner, "yyyy-MM-dd"));
    Element element = SwingElements.of(spinner);
    element.set(VALUE, "2031-02-03");
    assertRefuses(element, "2031-02-31");
    assertRefuses(element, "soon");

    assertThat(element.get(VALUE)).isEqualTo("2031-02-03");
    assertThat(model.getDate())
        .isEqualTo(new GregorianCalendar(2031, Calendar.FEBRUARY, 3).getTime());
  }

  @Test
  void aListSpinnerTakesOnlyItsItems() {
    JSpinner spinner = new JSpinner(new SpinnerListModel(DayOfWeek.values()));
    Element element = SwingElements.of(spinner);
    element.set(VALUE, "FRIDAY");
    assertRefuses(element, "FRI");

    assertThat(spinner.getValue()).isEqualTo(DayOfWeek.FRIDAY);
    assertThat(element.get(VALUE)).isEqualTo("FRIDAY");
  }

  @Test
  void aSpinnerStepsFromWhatWasTyped() {
    JSpinner spinner = new JSpinner(new SpinnerNumberModel(2, 0, 20, 1));
    onEventThread(() -> ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setText("9"));
    SwingElements.of(spinner).perform(Action.INCREMENT);
    assertThat(spinner.getValue()).isEqualTo(10);
  }

  @Test
  void incrementRaisesASliderWhicheverWayItRuns() {
    JSlider inverted = new JSlider(0, 10, 3);
    inverted.setInverted(true);
    JSlider mirrored = new JSlider(0, 10, 3);
    mirrored.setComponentOrientation(ComponentOrientation.RIGHT_TO_LEFT);
    for (JSlider slider : List.of(inverted, mirrored)) {
      SwingElements.of(slider).perform(Action.INCREMENT);
      assertThat(slider.getValue()).isEqualTo(4);
    }
  }

  @Test
  void aSliderThatSnapsElsewhereSaysSo() {
    JSlider slider = new JSlider(0, 100, 0);
    slider.setMajorTickSpacing(10);
    slider.setSnapToTicks(true);
    assertThatThrownBy(() -> SwingElements.of(slider).set(VALUE, 42))
        .hasMessageContaining("went to 40, not to 42");
  }

  @Test
  void aCellIsSetThroughItsEditorUnlessTheModelRefuses() {
    DefaultTableModel model =
        new DefaultTableModel(new Object[][] {{"id", 5, "kept"}}, new Object[] {"A", "B", "C"}) {
          @Override
          public Class<?> getColumnClass(int column) {
            return column == 1 ? Integer.class : String.class;
          }

          @Override
          public boolean isCellEditable(int row, int column) {
            return column > 0;
          }

          @Override
          public void setValueAt(Object value, int row, int column) {
            if (column == 1) {
              super.setValueAt(value, row, column);
            }
          }
        };
    JTable table = new JTable(model);
    List<Element> cells = SwingElements.of(table).searchAll(Query.parse("cell"));
    cells.get(1).set(VALUE, 7);
    cells.get(1).set(VALUE, "07");
    assertRefuses(cells.get(1), "seven");
    assertRefuses(cells.get(2), "ignored");
    assertThatThrownBy(() -> cells.get(0).set(VALUE, "x")).hasMessageContaining("read-only");

    assertThat(model.getValueAt(0, 1)).isEqualTo(7);
    assertThat(table.isEditing()).isFalse();
  }

  @Test
  void aRowOfAnEditableTreeIsRenamed() {
    DefaultMutableTreeNode root = new DefaultMutableTreeNode("Draft");
    JTree tree = new JTree(root);
    Element row = find(SwingElements.of(tree), "row");
    assertThatThrownBy(() -> row.set(VALUE, "Final")).hasMessageContaining("read-only");

    onEventThread(() -> tree.setEditable(true));
    row.set(VALUE, "Final");
    assertThat(root.getUserObject()).isEqualTo("Final");
    assertThat(row.get(VALUE)).isEqualTo("Final");
    assertThat(tree.isEditing()).isFalse();
  }

  @Test
  void pickingARowMovesTheCursorAndDropsOtherRows() {
    JTable table = new JTable(3, 2);
    table.setCellSelectionEnabled(true);
    JList<String> list = new JList<>(new String[] {"a", "b", "c"});
    list.setSelectionInterval(0, 2);
    JTree tree = new JTree();
    tree.setSelectionRow(1);
    tree.setLeadSelectionPath(tree.getPathForRow(2));
    for (JComponent view : List.of(table, list, tree)) {
      SwingElements.of(view).get(Attribute.ROWS).get(1).perform(Action.PICK);
    }

    assertThat(table.isCellSelected(1, 0)).isTrue();
    assertThat(table.getSelectionModel().getLeadSelectionIndex()).isOne();
    assertThat(list.getSelectedIndices()).containsExactly(1);
    assertThat(list.getLeadSelectionIndex()).isOne();
    assertThat(tree.getLeadSelectionRow()).isOne();
  }

  @Test
  void aWideTableScrollsFromRightToLeft() {
    JTable table = new JTable(50, 20);
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    JScrollPane pane = scrolled(table);
    pane.applyComponentOrientation(ComponentOrientation.RIGHT_TO_LEFT);
    List<Element> rows = find(SwingElements.of(pane), "table").get(Attribute.ROWS);
    for (int column : new int[] {19, 0}) {
      Element cell = rows.get(0).child(column);
      cell.perform(Action.SCROLL_TO_VISIBLE);
      assertThat(cell.visibleFrame()).isEqualTo(cell.get(Attribute.FRAME));
    }

    rows.get(49).perform(Action.SCROLL_TO_VISIBLE);
    assertThat(table.getVisibleRect().contains(table.getCellRect(49, 0, true))).isTrue();
  }

  @Test
  void aHugeListIsPagedToItsRowOrLeftWhereItWas() {
    JList<String> list =
        new JList<>(IntStream.range(0, 20_000).mapToObj(i -> "Row " + i).toArray(String[]::new));
    list.setPrototypeCellValue("Row 00000");
    Element element = find(SwingElements.of(scrolled(list)), "list");
    Node node = ElementRegistry.nodeOf(element);
    Query row = Query.parse("row[title=\"Row 17000\"]");
    assertThat(element.searchOptional(row)).isEmpty();

    assertThat(node.backend().pageThrough(node, Match.equalTo("Row 9000"), () -> false)).isFalse();
    assertThat(list.getFirstVisibleIndex()).isZero();
    assertThat(
            node.backend()
                .pageThrough(
                    node,
                    Match.equalTo("Row 17000"),
                    () -> element.searchOptional(row).isPresent()))
        .isTrue();
    assertThat(list.getLastVisibleIndex()).isEqualTo(17_000);
  }

  @Test
  void aDescribedPasswordStaysMasked() {
    JPasswordField field = new JPasswordField("s3cret");
    onEventThread(() -> Accessibility.describe(field).value(() -> new String(field.getPassword())));
    Element element = SwingElements.of(field);
    assertThat(element.get(VALUE)).isEqualTo("••••••");
    assertThat(element.getAll(element.attributes()).toString()).doesNotContain("s3cret");

    AccessibleText bridged =
        Accessibility.contextOf(field, field.getAccessibleContext()).getAccessibleText();
    assertThat(bridged.getAtIndex(AccessibleText.CHARACTER, 0)).isEqualTo("•");
  }

  @Test
  void aDisabledMenuDisablesItsItemsButADisabledPanelDoesNot() {
    JMenu menu = new JMenu("Edit");
    menu.add("Undo");
    menu.setEnabled(false);
    JMenuBar bar = new JMenuBar();
    bar.add(menu);
    JPanel panel = panel(bar, new JButton("Go"));
    panel.setEnabled(false);
    Element element = SwingElements.of(panel);

    assertThat(find(element, "button").get(Attribute.ENABLED)).isTrue();
    assertThatThrownBy(() -> find(element, "menu_item[title=\"Undo\"]").perform(Action.PRESS))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("not enabled");
  }

  private static JScrollPane scrolled(JComponent view) {
    JScrollPane pane = new JScrollPane(view);
    pane.setPreferredSize(new Dimension(300, 200));
    return pane;
  }

  private static void assertRefuses(Element element, String text) {
    assertThatThrownBy(() -> element.set(VALUE, text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("does not take \"" + text + "\"");
  }
}
