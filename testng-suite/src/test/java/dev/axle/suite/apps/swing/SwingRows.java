package dev.axle.suite.apps.swing;

import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** The rows workload in Swing. Build and use it on the event thread. */
public final class SwingRows {
  private final Widgets widgets;
  private final JPanel rows = Widgets.column();

  public SwingRows(int count, Consumer<String> log) {
    widgets = new Widgets(log);
    for (int number = 1; number <= count; number++) {
      rows.add(newRow(String.valueOf(number)));
    }
  }

  public static void main(String[] arguments) throws Exception {
    SwingChannel channel = new SwingChannel(arguments);
    int count = channel.arguments().stream().mapToInt(Integer::parseInt).findFirst().orElse(400);
    FutureTask<SwingRows> shown =
        new FutureTask<>(
            () -> {
              SwingRows rows = new SwingRows(count, channel::log);
              rows.show().setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
              return rows;
            });
    SwingUtilities.invokeLater(shown);
    channel.serve(shown.get()::command);
  }

  public JPanel content() {
    return rows;
  }

  public JFrame show() {
    JFrame frame = new JFrame("Rows");
    frame.add(new JScrollPane(rows));
    frame.setSize(600, 500);
    frame.setVisible(true);
    return frame;
  }

  public void command(String name, String arguments) {
    String[] indexAndRest = arguments.split(" ", 2);
    int index = Integer.parseInt(indexAndRest[0]);
    switch (name) {
      case "insert" -> rows.add(newRow(indexAndRest[1]), index);
      case "remove" -> rows.remove(index);
      case "move" -> {
        JPanel row = (JPanel) rows.getComponent(index);
        rows.remove(index);
        rows.add(row, Integer.parseInt(indexAndRest[1]));
      }
      case "rename" -> rename((JPanel) rows.getComponent(index), indexAndRest[1]);
      default -> throw new IllegalArgumentException("Unknown command " + name);
    }
    rows.revalidate();
  }

  private JPanel newRow(String name) {
    JLabel label = new JLabel();
    JTextField field = new JTextField(12);
    label.setLabelFor(field);
    JPanel row = Widgets.row(label, field, new JCheckBox(), widgets.button(""));
    rename(row, name);
    return row;
  }

  private static void rename(JPanel row, String name) {
    ((JLabel) row.getComponent(0)).setText("Label " + name);
    ((JCheckBox) row.getComponent(2)).setText("Check " + name);
    ((JButton) row.getComponent(3)).setText("Button " + name);
  }
}
