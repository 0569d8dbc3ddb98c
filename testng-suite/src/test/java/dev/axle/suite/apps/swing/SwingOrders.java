package dev.axle.suite.apps.swing;

import java.awt.ComponentOrientation;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.io.IOException;
import java.text.NumberFormat;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SpinnerDateModel;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.table.DefaultTableModel;
import javax.swing.tree.DefaultMutableTreeNode;

/** An order form of widgets that a verb can miss, in Swing. The argument "rtl" mirrors it. */
public final class SwingOrders {
  private final SwingChannel channel;
  private final JPanel fields = new JPanel(new GridLayout(0, 2));

  private SwingOrders(SwingChannel channel) {
    this.channel = channel;
  }

  public static void main(String[] words) throws IOException {
    SwingChannel channel = new SwingChannel(words);
    SwingUtilities.invokeLater(new SwingOrders(channel)::show);
    channel.serve((name, rest) -> {});
  }

  private void show() {
    JFrame frame = new JFrame("Orders");
    frame.setJMenuBar(new JMenuBar());
    JMenu file = frame.getJMenuBar().add(new JMenu("File"));
    file.add("Open").addActionListener(event -> channel.log("Open chosen"));
    addFields();
    JPanel views = new JPanel(new GridLayout(0, 1));
    for (JComponent view : new JComponent[] {stock(), rows(), folders(), strip()}) {
      views.add(new JScrollPane(view)).setPreferredSize(new Dimension(300, 120));
    }
    frame.setLayout(new GridLayout(1, 2));
    frame.add(fields);
    frame.add(views);
    if (channel.arguments().contains("rtl")) {
      frame.applyComponentOrientation(ComponentOrientation.RIGHT_TO_LEFT);
    }
    frame.setBounds(100, 100, 800, 600);
    frame.setVisible(true);
  }

  private void addFields() {
    JTextField note = labelled("Note", new JTextField());
    note.addCaretListener(event -> channel.log("Note = " + note.getText()));
    JFormattedTextField amount =
        labelled("Amount", new JFormattedTextField(NumberFormat.getIntegerInstance()));
    amount.setValue(1);
    JComboBox<String> wood = labelled("Wood", new JComboBox<>(new String[] {"Oak", "Ash"}));
    wood.setEditable(true);
    JSpinner count = labelled("Count", new JSpinner(new SpinnerNumberModel(0, 0, 99, 1)));
    JSpinner due = labelled("Due", new JSpinner(new SpinnerDateModel()));
    JSpinner.DateEditor editor = new JSpinner.DateEditor(due, "yyyy-MM-dd");
    due.setEditor(editor);
    due.setValue(java.sql.Date.valueOf("2020-01-02"));
    due.addChangeListener(
        event -> channel.log("Due = " + editor.getFormat().format(due.getValue())));
    JComboBox<String> size = labelled("Size", new JComboBox<>(numbered("Size", 300)));
    size.addActionListener(event -> channel.log("Size = " + size.getSelectedItem()));
    slider("Level", JSlider.HORIZONTAL);
    slider("Depth", JSlider.VERTICAL).setInverted(true);
    JButton save = new JButton("Save");
    save.addActionListener(
        event ->
            channel.log(
                "saved %s %s %s"
                    .formatted(amount.getValue(), wood.getSelectedItem(), count.getValue())));
    fields.add(save);
    fields.add(button("Far"));
  }

  private JSlider slider(String name, int orientation) {
    JSlider slider = labelled(name, new JSlider(orientation, 0, 10, 5));
    slider.addChangeListener(event -> channel.log(name + " = " + slider.getValue()));
    return slider;
  }

  private JTable stock() {
    String[][] parts = {{"Bolt", "A0"}, {"Nut", "A1"}, {"Washer", "A2"}};
    JTable table =
        new JTable(
            new DefaultTableModel(parts, new String[] {"Part", "Shelf"}) {
              @Override
              public boolean isCellEditable(int row, int column) {
                return column == 1;
              }

              @Override
              public void setValueAt(Object value, int row, int column) {
                super.setValueAt(value, row, column);
                channel.log("Shelf " + row + " = " + value);
              }
            });
    table
        .getSelectionModel()
        .addListSelectionListener(
            event ->
                channel.log("Stock cursor = " + table.getSelectionModel().getLeadSelectionIndex()));
    return named("Stock", table);
  }

  private JList<String> rows() {
    JList<String> list = new JList<>(numbered("Row", 300));
    list.addListSelectionListener(
        event -> channel.log("Rows = Row " + list.getLeadSelectionIndex()));
    return named("Rows", list);
  }

  private JTree folders() {
    DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    DefaultMutableTreeNode home = new DefaultMutableTreeNode("Home");
    root.add(home);
    home.add(new DefaultMutableTreeNode("Music"));
    JTree tree = new JTree(root);
    tree.setRootVisible(false);
    tree.addTreeExpansionListener(
        new TreeExpansionListener() {
          @Override
          public void treeExpanded(TreeExpansionEvent event) {
            channel.log("Home expanded");
          }

          @Override
          public void treeCollapsed(TreeExpansionEvent event) {
            channel.log("Home collapsed");
          }
        });
    return named("Folders", tree);
  }

  private JPanel strip() {
    JPanel strip = new JPanel();
    IntStream.range(0, 30).forEach(index -> strip.add(button("B" + index)));
    return strip;
  }

  private JButton button(String title) {
    JButton button = new JButton(title);
    button.addActionListener(event -> channel.log(title + " pressed"));
    return button;
  }

  private <T extends JComponent> T labelled(String name, T field) {
    JLabel label = new JLabel(name);
    label.setLabelFor(field);
    fields.add(label);
    fields.add(field);
    return field;
  }

  private static <T extends JComponent> T named(String name, T view) {
    view.getAccessibleContext().setAccessibleName(name);
    return view;
  }

  private static String[] numbered(String word, int count) {
    return IntStream.range(0, count).mapToObj(index -> word + " " + index).toArray(String[]::new);
  }
}
