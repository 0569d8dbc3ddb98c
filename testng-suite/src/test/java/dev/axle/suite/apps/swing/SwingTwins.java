package dev.axle.suite.apps.swing;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.event.CaretEvent;

/** The twins in Swing; src/test/apps/twins/gtk3.py describes them. */
public final class SwingTwins {
  private SwingTwins() {}

  public static void main(String[] arguments) throws Exception {
    SwingChannel channel = new SwingChannel(arguments);
    SwingUtilities.invokeAndWait(
        () -> {
          JFrame a = twin("A", channel);
          List.of(twin("B", channel), twin("C", channel), a).forEach(each -> each.setVisible(true));
        });
    channel.serve((command, rest) -> {});
  }

  private static JFrame twin(String name, SwingChannel channel) {
    JPanel buttons = new JPanel(new GridLayout(1, 2));
    for (String side : List.of("left", "right")) {
      JButton button = new JButton(name + " " + side);
      button.addActionListener(event -> channel.log(button.getText()));
      buttons.add(button);
    }
    JTextField field = new JTextField();
    field.addCaretListener((CaretEvent event) -> channel.log(name + " = " + field.getText()));
    JFrame frame = new JFrame(String.join("", channel.arguments()));
    frame.add(buttons);
    frame.add(field, BorderLayout.SOUTH);
    frame.setSize(300, 160);
    return frame;
  }
}
