package dev.axle.suite.apps.swing;

import dev.axle.model.Direction;
import dev.axle.swing.Accessibility;
import dev.axle.swing.Description;
import dev.axle.swing.TextLine;
import dev.axle.swing.Trait;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** Everything that a description can say, for a client in another process to look at. */
public final class SwingDescribed {
  private final JFrame frame = new JFrame("Described");
  private final Widgets widgets;
  private int stars = 2;

  private SwingDescribed(Consumer<String> log) {
    widgets = new Widgets(log);
    frame.add(Widgets.column(stock(), wrapped(), painted(), containers(), items()));
    frame.pack();
    frame.setVisible(true);
  }

  public static void main(String[] arguments) throws IOException {
    SwingChannel channel = new SwingChannel(arguments);
    SwingUtilities.invokeLater(() -> new SwingDescribed(channel::log));
    channel.serve((name, rest) -> {});
  }

  private JComponent stock() {
    JButton plain = new JButton("?");
    Accessibility.describe(plain)
        .label("Aide")
        .hint("Ouvre le manuel")
        .identifier("help")
        .language(Locale.FRANCE)
        .traits(Trait.NOT_ENABLED)
        .action("Unwrapped", () -> {});
    JLabel caption = new JLabel("Town");
    JTextField field = new JTextField(8);
    Accessibility.describe(field).labelledBy(caption);
    return Widgets.row(plain, caption, field);
  }

  private JComponent wrapped() {
    JPanel row = Widgets.row();
    for (Trait trait : Trait.values()) {
      JComponent part = trait == Trait.SEARCH_FIELD ? new JTextField(3) : new JLabel("##");
      Accessibility.describe(part).label(trait.name()).traits(trait);
      row.add(Accessibility.wrap(part));
    }
    return row;
  }

  private JComponent painted() {
    JComponent canvas = new JComponent() {};
    canvas.setPreferredSize(new Dimension(300, 100));
    canvas.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            widgets.log("Clicked at " + event.getX() + "," + event.getY());
          }
        });
    Description page = Accessibility.describe(canvas).label("Page");
    page.addElement()
        .label("Poem")
        .frame(new Rectangle(10, 10, 100, 40))
        .lines(
            () ->
                List.of(
                    new TextLine("Roses are red", new Rectangle(10, 10, 100, 20)),
                    new TextLine("Sky is blue", new Rectangle(10, 30, 90, 20))));
    page.addElement()
        .label("Corner")
        .frame(new Rectangle(200, 0, 50, 50))
        .activationPoint(new Point(205, 5));
    Description rating =
        page.addElement()
            .label("Rating")
            .frame(new Rectangle(10, 60, 100, 30))
            .value(() -> stars + " stars");
    rating
        .onActivate(() -> widgets.log("Activated"))
        .onIncrement(() -> widgets.value("Stars", ++stars))
        .onDecrement(() -> widgets.value("Stars", --stars))
        .onEscape(() -> widgets.log("Escaped"))
        .onScroll(Direction.DOWN, () -> widgets.log("Scrolled"))
        .onFocusLost(() -> widgets.log("Rating left"))
        .onFocusGained(() -> widgets.log("Rating focused"));
    Map<String, Runnable> posts =
        Map.of(
            "late",
            () -> rating.action("Late", () -> {}),
            "announce",
            () -> page.announce("Saved"),
            "layout",
            page::layoutChanged,
            "screen",
            page::screenChanged,
            "scrolled",
            () -> page.pageScrolled("Page 2"),
            "custom",
            () -> page.post("saved", "now"),
            "add",
            () -> page.addElement().label("Added"),
            "rate",
            () -> {
              stars++;
              page.refresh();
            });
    posts.forEach(
        (name, post) ->
            page.action(
                name,
                () -> {
                  post.run();
                  // Events keep their order, so this one tells a client that it has had them all.
                  frame.getAccessibleContext().setAccessibleName("Described " + name);
                }));
    return Accessibility.wrap(canvas);
  }

  private JComponent containers() {
    JLabel first = new JLabel("First");
    JLabel second = new JLabel("Second");
    JPanel ornament = Widgets.row(new JLabel("Ornament"));
    JPanel ordered = Widgets.row(second, ornament, first);
    Accessibility.describe(ornament).hidden(true);
    Accessibility.describe(ordered).label("Ordered").readingOrder(first, second);

    JPanel overlay = Widgets.row(new JLabel("Sure?"));
    JPanel covered = Widgets.row(new JLabel("Beneath"), Accessibility.wrap(overlay));
    Accessibility.describe(overlay).label("Overlay").modal(true);
    Accessibility.describe(covered).label("Covered");
    return Widgets.row(Accessibility.wrap(ordered), Accessibility.wrap(covered));
  }

  private JComponent items() {
    JList<String> list = Widgets.named("Codes", new JList<>(new String[] {"no", "pe"}));
    JComboBox<String> box = Widgets.named("Sizes", new JComboBox<>(new String[] {"s", "l"}));
    Accessibility.describeItems(list, code -> "Country " + code, code -> "Ships to " + code);
    Accessibility.describeItems(box, size -> "Size " + size, size -> "Picks " + size);
    return Widgets.row(list, box);
  }
}
