import dev.axle.swing.Accessibility;
import dev.axle.swing.Description;
import dev.axle.swing.Trait;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import javax.accessibility.AccessibleContext;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/**
 * A painted bar chart and an icon button. With --bare, assistive technology finds a blank panel and
 * a nameless button; otherwise {@link #describe} has told it what they are.
 */
public final class SalesChart extends JPanel {
  private static final int[] FORECAST = {40, 65, 30, 80};
  private static final int STEP = 5;

  private final int[] sales = FORECAST.clone();
  private final Bars bars = new Bars();
  private final JButton reset = new JButton(resetIcon());
  private int selected = -1;

  public SalesChart(boolean described) {
    super(new BorderLayout());
    JPanel tools = new JPanel();
    tools.add(reset);
    add(bars);
    add(tools, BorderLayout.EAST);
    reset.addActionListener(event -> reset());
    if (described) {
      describe();
    }
  }

  private void describe() {
    Accessibility.describe(reset).label("Reset").hint("Goes back to the forecast");

    Description chart = Accessibility.describe(bars).label("Sales by quarter");
    for (int i = 0; i < sales.length; i++) {
      int quarter = i;
      chart
          .addElement()
          .label(name(quarter))
          .frame(() -> bars.column(quarter))
          .traits(Trait.ADJUSTABLE)
          .trait(Trait.SELECTED, () -> selected == quarter)
          .range(0, 100, () -> sales[quarter], value -> set(quarter, (int) value))
          .onActivate(() -> select(quarter))
          .onIncrement(() -> set(quarter, sales[quarter] + STEP))
          .onDecrement(() -> set(quarter, sales[quarter] - STEP))
          .action("Clear", () -> set(quarter, 0));
    }
  }

  private void select(int quarter) {
    selected = quarter;
    changed(name(quarter) + " selected");
  }

  private void set(int quarter, int value) {
    sales[quarter] = Math.max(0, Math.min(100, value));
    changed(name(quarter) + " = " + sales[quarter]);
  }

  private void reset() {
    System.arraycopy(FORECAST, 0, sales, 0, sales.length);
    changed("Reset to " + Arrays.toString(sales));
  }

  private void changed(String what) {
    System.out.println(what);
    bars.repaint();
    Accessibility.describe(bars).refresh();
  }

  private static String name(int quarter) {
    return "Q" + (quarter + 1);
  }

  private static ImageIcon resetIcon() {
    BufferedImage image = new BufferedImage(20, 20, BufferedImage.TYPE_INT_ARGB);
    Graphics graphics = image.getGraphics();
    graphics.setColor(Color.DARK_GRAY);
    graphics.drawArc(3, 3, 14, 14, 150, -290);
    graphics.fillPolygon(new int[] {1, 9, 2}, new int[] {2, 7, 10}, 3);
    graphics.dispose();
    return new ImageIcon(image);
  }

  private final class Bars extends JPanel {
    Bars() {
      setPreferredSize(new Dimension(360, 240));
      setBackground(Color.WHITE);
      addMouseListener(
          new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
              select(event.getX() * sales.length / getWidth());
            }
          });
    }

    Rectangle column(int quarter) {
      int width = getWidth() / sales.length;
      return new Rectangle(quarter * width, 0, width, getHeight());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      for (int quarter = 0; quarter < sales.length; quarter++) {
        Rectangle column = column(quarter);
        int floor = column.height - 24;
        int height = (floor - 10) * sales[quarter] / 100;
        graphics.setColor(quarter == selected ? new Color(0xd9730d) : new Color(0x2f6fb0));
        graphics.fillRect(column.x + 12, floor - height, column.width - 24, height);
        graphics.setColor(Color.BLACK);
        graphics.drawString(name(quarter) + ": " + sales[quarter], column.x + 22, floor + 17);
      }
    }

    // This is what lets other processes see virtual elements.
    @Override
    public AccessibleContext getAccessibleContext() {
      return Accessibility.contextOf(this, super.getAccessibleContext());
    }
  }

  public static void main(String[] arguments) {
    SwingUtilities.invokeLater(
        () -> {
          JFrame frame = new JFrame("Sales");
          frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
          frame.add(new SalesChart(!Arrays.asList(arguments).contains("--bare")));
          frame.pack();
          frame.setVisible(true);
        });
  }
}
