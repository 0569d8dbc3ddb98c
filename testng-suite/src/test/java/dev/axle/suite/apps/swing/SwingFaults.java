package dev.axle.suite.apps.swing;

import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.KeyAdapter;
import java.awt.image.BufferedImage;
import javax.accessibility.AccessibleRole;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** One planted fault for each of the doctor's rules, in Swing. Build it on the event thread. */
public final class SwingFaults {
  private SwingFaults() {}

  public static void main(String[] arguments) throws Exception {
    SwingChannel channel = new SwingChannel(arguments);
    SwingUtilities.invokeAndWait(
        () -> {
          JFrame frame = new JFrame("Faults");
          frame.add(content());
          frame.pack();
          frame.setVisible(true);
          JDialog untitled = new JDialog(frame);
          untitled.add(new JLabel("No title"));
          untitled.pack();
          untitled.setVisible(true);
        });
    channel.serve((name, rest) -> {});
  }

  /** All faults but the untitled window. */
  public static JPanel content() {
    ImageIcon icon = new ImageIcon(new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB));
    JButton mouseOnly = new JButton("Mouse only");
    mouseOnly.setFocusable(false);
    JLabel painted = Widgets.labelAs(AccessibleRole.PUSH_BUTTON, "Painted");
    painted.setFocusable(true);
    painted.addKeyListener(new KeyAdapter() {});
    JButton stray = new JButton("Stray");
    JPanel elsewhere = new JPanel();
    JComponent[] faults = {
      new JButton(icon),
      new JLabel(icon),
      new JTextField(12),
      Widgets.named("save_32.png", new JButton(icon)),
      new JButton("Print button"),
      new JButton("Edit"),
      new JButton("Edit"),
      mouseOnly,
      sized(painted, 60),
      sized(new JButton("Nothing"), 0),
      sized(new JButton("Tiny"), 14),
      Widgets.named("Level", new JSlider(0, 0, 0)),
      Widgets.named("Stock", new JTable(new Object[][] {{"Apples", "3"}}, new Object[] {"", ""})),
      stray,
      elsewhere
    };
    JPanel content = new JPanel(new FlowLayout(FlowLayout.LEFT, 12, 12));
    content.setPreferredSize(new Dimension(420, 320));
    for (JComponent fault : faults) {
      content.add(fault);
    }
    stray.getAccessibleContext().setAccessibleParent(elsewhere);
    return content;
  }

  private static JComponent sized(JComponent component, int side) {
    component.setPreferredSize(new Dimension(side, side));
    return component;
  }
}
