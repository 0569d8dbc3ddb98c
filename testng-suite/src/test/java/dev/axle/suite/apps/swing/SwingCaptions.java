package dev.axle.suite.apps.swing;

import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** Captions with odd spaces, markup, mnemonics and shortcuts. */
public final class SwingCaptions {
  private SwingCaptions() {}

  public static void main(String[] arguments) throws Exception {
    SwingChannel channel = new SwingChannel(arguments);
    SwingUtilities.invokeAndWait(
        () -> {
          JMenu file = new JMenu("ファイル(F)");
          file.setMnemonic('F');
          file.add(item(channel, "save", "<html><u>S</u>ave", "control S"));
          file.add(item(channel, "open", "開く(O)...", "control O"));
          JMenuBar bar = new JMenuBar();
          bar.add(file);

          JTabbedPane tabs = new JTabbedPane();
          tabs.addTab("<html><b>First</b>&nbsp;page", new JLabel("Page"));
          Box box = Box.createVerticalBox();
          box.add(button(channel, "all", "<html><b>Save</b>&nbsp;all"));
          box.add(button(channel, "print", "印刷(P)"));
          box.add(button(channel, "both", "<html>Cut &amp;<br>my_file"));
          box.add(tabs);

          JFrame frame = new JFrame("Captions");
          frame.setJMenuBar(bar);
          frame.add(box);
          frame.pack();
          frame.setVisible(true);
        });
    channel.serve((name, rest) -> {});
  }

  private static JMenuItem item(SwingChannel channel, String name, String caption, String keys) {
    JMenuItem item = new JMenuItem(caption);
    item.setAccelerator(KeyStroke.getKeyStroke(keys));
    item.addActionListener(event -> channel.log(name));
    return item;
  }

  private static JButton button(SwingChannel channel, String name, String caption) {
    JButton button = new JButton(caption);
    button.addActionListener(event -> channel.log(name));
    return button;
  }
}
