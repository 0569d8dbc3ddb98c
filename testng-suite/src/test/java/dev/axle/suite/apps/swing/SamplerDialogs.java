package dev.axle.suite.apps.swing;

import static dev.axle.suite.apps.swing.Widgets.column;
import static dev.axle.suite.apps.swing.Widgets.row;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JRootPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** The sampler's other windows. Each dialog blocks its caller, as Swing's dialogs do. */
final class SamplerDialogs {
  private final Widgets widgets;

  SamplerDialogs(Widgets widgets) {
    this.widgets = widgets;
  }

  void settings(Component opener) {
    Modal dialog = new Modal(opener, "Settings");
    dialog.run(
        column(
            widgets.field("Nickname", new JTextField()),
            row(
                widgets.button("More", this::details),
                dialog.closer("Cancel", false),
                dialog.closer("OK", true))));
  }

  private void details(Component opener) {
    Modal dialog = new Modal(opener, "Details");
    dialog.run(row(dialog.closer("Done", true)));
  }

  void warn(Component opener) {
    Modal dialog = new Modal(opener, "Warning");
    JOptionPane pane = new JOptionPane("Out of paper", JOptionPane.WARNING_MESSAGE);
    pane.addPropertyChangeListener(
        JOptionPane.VALUE_PROPERTY,
        event -> dialog.close(event.getNewValue().equals(JOptionPane.OK_OPTION)));
    dialog.run(pane);
  }

  void chooseFile(Component opener) {
    Modal dialog = new Modal(opener, "Pick a file");
    JFileChooser chooser = new JFileChooser();
    chooser.addActionListener(
        event -> dialog.close(event.getActionCommand().equals(JFileChooser.APPROVE_SELECTION)));
    dialog.run(chooser);
  }

  /** A second window, which draws its own title bar. */
  void palette() {
    JFrame palette = new JFrame("Palette");
    palette.setUndecorated(true);
    palette.getRootPane().setWindowDecorationStyle(JRootPane.FRAME);
    palette.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    palette.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            widgets.log("Palette closed");
          }
        });
    palette.add(widgets.button("Paint"));
    palette.setBounds(40, 40, 300, 100);
    palette.setVisible(true);
  }

  private final class Modal {
    private final JDialog dialog;
    private boolean accepted;

    Modal(Component opener, String title) {
      dialog =
          new JDialog(
              SwingUtilities.getWindowAncestor(opener), title, Dialog.ModalityType.DOCUMENT_MODAL);
    }

    JButton closer(String name, boolean accepts) {
      JButton button = new JButton(name);
      button.addActionListener(event -> close(accepts));
      return button;
    }

    void close(boolean accept) {
      accepted = accept;
      dialog.setVisible(false);
    }

    void run(JComponent content) {
      dialog.add(content);
      dialog
          .getRootPane()
          .registerKeyboardAction(
              event -> close(false),
              KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
              JComponent.WHEN_IN_FOCUSED_WINDOW);
      dialog.addWindowListener(
          new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
              widgets.log(dialog.getTitle() + " opened");
            }
          });
      dialog.pack();
      dialog.setLocationRelativeTo(dialog.getOwner());
      dialog.setVisible(true);
      dialog.dispose();
      widgets.log(dialog.getTitle() + (accepted ? " accepted" : " cancelled"));
    }
  }
}
