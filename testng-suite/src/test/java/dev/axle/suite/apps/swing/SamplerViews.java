package dev.axle.suite.apps.swing;

import static dev.axle.suite.apps.swing.Widgets.column;
import static dev.axle.suite.apps.swing.Widgets.named;
import static dev.axle.suite.apps.swing.Widgets.scrolled;

import java.awt.Color;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTextPane;
import javax.swing.JTree;
import javax.swing.ListSelectionModel;
import javax.swing.event.TableModelEvent;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.table.DefaultTableModel;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.tree.DefaultMutableTreeNode;

/** The sampler's middle column: styled text, a table, a tree and a list. */
final class SamplerViews {
  private static final int SHARED_COLUMN = 2;

  private final Widgets widgets;
  private final DefaultTableModel folders =
      new DefaultTableModel(
          new Object[][] {
            {"Inbox", "12", false}, {"Calendar", "3", true}, {"Contacts", "48", false}
          },
          new Object[] {"Folder", "Items", "Shared"}) {
        @Override
        public Class<?> getColumnClass(int column) {
          return column == SHARED_COLUMN ? Boolean.class : String.class;
        }

        @Override
        public boolean isCellEditable(int row, int column) {
          return column == SHARED_COLUMN;
        }
      };

  SamplerViews(Widgets widgets) {
    this.widgets = widgets;
  }

  JComponent build() {
    return column(
        scrolled(notes(), 90), scrolled(table(), 140), scrolled(tree(), 130), scrolled(list(), 90));
  }

  void addRow() {
    folders.addRow(new Object[] {"Drafts", "0", false});
  }

  void removeRow() {
    folders.removeRow(folders.getRowCount() - 1);
  }

  private JComponent notes() {
    JTextPane notes = new JTextPane();
    notes.setText("Hello bold world\nSmile 😀 here\nThird line");
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setBold(style, true);
    StyleConstants.setForeground(style, Color.RED);
    notes.getStyledDocument().setCharacterAttributes(6, 4, style, false);
    widgets.logText("Notes", notes);
    notes.addCaretListener(
        event -> {
          if (event.getDot() != event.getMark()) {
            widgets.log("Notes selected " + notes.getSelectedText());
          }
        });
    return named("Notes", notes);
  }

  private JComponent table() {
    JTable table = new JTable(folders);
    table.setRowHeight(24);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!event.getValueIsAdjusting() && table.getSelectedRow() >= 0) {
                widgets.value("Folders", folders.getValueAt(table.getSelectedRow(), 0));
              }
            });
    folders.addTableModelListener(
        event -> {
          if (event.getType() == TableModelEvent.UPDATE && event.getColumn() == SHARED_COLUMN) {
            int row = event.getFirstRow();
            widgets.value(
                folders.getValueAt(row, 0) + " shared", folders.getValueAt(row, SHARED_COLUMN));
          }
        });
    table
        .getTableHeader()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent event) {
                int column = table.columnAtPoint(event.getPoint());
                widgets.log(folders.getColumnName(column) + " sort requested");
              }
            });
    return named("Folders", table);
  }

  private static DefaultMutableTreeNode node(String name, DefaultMutableTreeNode... children) {
    DefaultMutableTreeNode node = new DefaultMutableTreeNode(name);
    for (DefaultMutableTreeNode child : children) {
      node.add(child);
    }
    return node;
  }

  private JComponent tree() {
    JTree tree =
        new JTree(
            node(
                "World",
                node("Europe", node("Norway"), node("Spain")),
                node("Asia", node("Japan"))));
    tree.setRootVisible(false);
    tree.setShowsRootHandles(true);
    tree.setRowHeight(24);
    tree.addTreeSelectionListener(
        event -> widgets.value("Places", tree.getLastSelectedPathComponent()));
    tree.addTreeExpansionListener(
        new TreeExpansionListener() {
          @Override
          public void treeExpanded(TreeExpansionEvent event) {
            widgets.log(event.getPath().getLastPathComponent() + " expanded");
          }

          @Override
          public void treeCollapsed(TreeExpansionEvent event) {
            widgets.log(event.getPath().getLastPathComponent() + " collapsed");
          }
        });
    return named("Places", tree);
  }

  private JComponent list() {
    JList<String> list = new JList<>(new String[] {"Apple", "Banana", "Cherry"});
    list.setFixedCellHeight(24);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.addListSelectionListener(event -> widgets.value("Fruit", list.getSelectedValue()));
    list.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            if (event.getKeyCode() == KeyEvent.VK_DELETE) {
              widgets.log(list.getSelectedValue() + " delete requested");
            }
          }
        });
    return named("Fruit", list);
  }
}
