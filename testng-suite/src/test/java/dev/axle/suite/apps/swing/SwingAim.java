package dev.axle.suite.apps.swing;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;

/** The aim application in Swing; src/test/apps/aim/gtk3.py describes it. */
public final class SwingAim {
  private SwingAim() {}

  public static void main(String[] arguments) throws Exception {
    SwingChannel channel = new SwingChannel(arguments);
    SwingUtilities.invokeAndWait(() -> show(channel));
    channel.serve((name, rest) -> {});
  }

  private static void show(SwingChannel channel) {
    JPopupMenu popUp = new JPopupMenu();
    popUp.add(picture(channel, "Inner", Color.CYAN));
    JButton more = new JButton("More");
    more.addActionListener(event -> popUp.show(more, 0, more.getHeight()));
    JPanel row = new JPanel(new FlowLayout(FlowLayout.CENTER, 20, 20));
    row.add(picture(channel, "Pad", Color.MAGENTA));
    row.add(more);
    row.setPreferredSize(new Dimension(360, 160));
    JFrame frame = new JFrame("Aim");
    frame.add(row);
    frame.pack();
    frame.setVisible(true);
  }

  private static JLabel picture(SwingChannel channel, String name, Color colour) {
    JLabel picture = new JLabel();
    picture.getAccessibleContext().setAccessibleName(name);
    picture.setOpaque(true);
    picture.setBackground(colour);
    picture.setPreferredSize(new Dimension(60, 40));
    picture.setMaximumSize(picture.getPreferredSize());
    picture.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            channel.log(name + " " + event.getX() + " " + event.getY());
          }
        });
    return picture;
  }
}
