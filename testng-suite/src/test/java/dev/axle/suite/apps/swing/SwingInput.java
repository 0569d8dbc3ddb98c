package dev.axle.suite.apps.swing;

import com.google.common.util.concurrent.Uninterruptibles;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDropEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JToolTip;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** The input application in Swing; src/test/apps/input/input_window.py describes it. */
public final class SwingInput {
  private final SwingChannel channel;
  private final JTextArea area = new JTextArea();
  private final Timer work = new Timer(30, event -> work());

  private SwingInput(SwingChannel channel) {
    this.channel = channel;
    String title = channel.arguments().get(0);
    onKeys("F8", this::reportText);
    onKeys("F9", () -> channel.log("selected " + Objects.toString(area.getSelectedText(), "")));
    onKeys("control L", () -> channel.log("shortcut"));
    onKeys("control shift L", () -> channel.log("shifted shortcut"));
    JSlider slider = new JSlider();
    slider.addChangeListener(event -> channel.log("slider " + slider.getValue()));
    JPanel grid = new JPanel(new GridLayout(3, 1));
    grid.add(new JScrollPane(area));
    grid.add(row(pad(), slider));
    grid.add(row(source(title), target()));
    grid.setPreferredSize(new Dimension(560, 420));
    JFrame frame = new JFrame(title);
    frame.add(grid);
    frame.pack();
    frame.setVisible(true);
  }

  public static void main(String[] arguments) throws Exception {
    SwingChannel channel = new SwingChannel(arguments);
    FutureTask<SwingInput> shown = new FutureTask<>(() -> new SwingInput(channel));
    SwingUtilities.invokeLater(shown);
    Timer work = shown.get().work;
    channel.serve(
        (busy, state) -> {
          if (state.equals("on")) {
            work.start();
          } else {
            work.stop();
          }
        });
  }

  private void work() {
    Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(300));
    work.restart();
  }

  private void onKeys(String keys, Runnable task) {
    area.registerKeyboardAction(
        event -> task.run(), KeyStroke.getKeyStroke(keys), JComponent.WHEN_FOCUSED);
  }

  private void reportText() {
    channel.log("text " + area.getText().replace("\n", "\\n"));
    area.setText("");
  }

  private static JPanel row(JComponent left, JComponent right) {
    JPanel row = new JPanel(new GridLayout(1, 2));
    row.add(left);
    row.add(right);
    return row;
  }

  private JLabel pad() {
    JLabel pad =
        new JLabel("Pad") {
          @Override
          public JToolTip createToolTip() {
            channel.log("tip");
            return super.createToolTip();
          }
        };
    pad.setToolTipText("A tip");
    pad.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            String control = event.isControlDown() ? " control" : "";
            channel.log("press " + event.getButton() + " x" + event.getClickCount() + control);
          }
        });
    // As in a JScrollPane, Shift turns the wheel sideways.
    pad.addMouseWheelListener(
        event -> {
          String[] ways =
              event.isShiftDown() ? new String[] {"left", "right"} : new String[] {"up", "down"};
          channel.log("scroll " + ways[event.getWheelRotation() > 0 ? 1 : 0]);
        });
    return pad;
  }

  private static JLabel source(String text) {
    JLabel source = new JLabel("Source");
    DragSource.getDefaultDragSource()
        .createDefaultDragGestureRecognizer(
            source,
            DnDConstants.ACTION_COPY,
            drag -> drag.startDrag(null, new StringSelection(text)));
    return source;
  }

  private JLabel target() {
    JLabel target = new JLabel("Target");
    target.setDropTarget(
        new DropTarget(
            target,
            new DropTargetAdapter() {
              @Override
              public void drop(DropTargetDropEvent event) {
                event.acceptDrop(DnDConstants.ACTION_COPY);
                try {
                  channel.log(
                      "dropped "
                          + event.getTransferable().getTransferData(DataFlavor.stringFlavor));
                } catch (IOException | UnsupportedFlavorException e) {
                  channel.log("drop failed: " + e);
                }
                event.dropComplete(true);
              }
            }));
    return target;
  }
}
