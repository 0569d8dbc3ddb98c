package dev.axle.suite.apps.swing;

import java.awt.Rectangle;
import java.util.concurrent.FutureTask;
import javax.accessibility.AccessibleContext;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;

/**
 * A button that the command "obstacle moving", "covered", "disabled" or "hidden" puts out of reach.
 */
public final class SwingObstacles {
  private final JButton cover;
  private final JButton target = new RestlessButton();
  private boolean moving;

  private SwingObstacles(Widgets widgets) {
    target.addActionListener(event -> widgets.log("Target pressed"));
    cover = widgets.button("Cover");
    cover.setBounds(0, 0, 400, 200);
    cover.setVisible(false);
    JFrame frame = new JFrame("Obstacles");
    frame.add(Widgets.row(target));
    frame.getLayeredPane().add(cover, JLayeredPane.MODAL_LAYER);
    frame.setSize(400, 200);
    frame.setVisible(true);
  }

  public static void main(String[] arguments) throws Exception {
    SwingChannel channel = new SwingChannel(arguments);
    FutureTask<SwingObstacles> shown =
        new FutureTask<>(() -> new SwingObstacles(new Widgets(channel::log)));
    SwingUtilities.invokeLater(shown);
    SwingObstacles obstacles = shown.get();
    channel.serve((name, obstacle) -> obstacles.put(obstacle));
  }

  private void put(String obstacle) {
    moving = obstacle.equals("moving");
    cover.setVisible(obstacle.equals("covered"));
    target.setEnabled(!obstacle.equals("disabled"));
    target.setVisible(!obstacle.equals("hidden"));
  }

  /** It moves at each look and not by a timer, which a busy machine could hold up. */
  private final class RestlessButton extends JButton {
    private int looks;

    RestlessButton() {
      super("Target");
    }

    @Override
    public AccessibleContext getAccessibleContext() {
      if (accessibleContext == null) {
        accessibleContext =
            new AccessibleJButton() {
              @Override
              public Rectangle getBounds() {
                if (moving) {
                  RestlessButton.this.setLocation(looks++ % 251, getY());
                }
                return super.getBounds();
              }
            };
      }
      return accessibleContext;
    }
  }
}
