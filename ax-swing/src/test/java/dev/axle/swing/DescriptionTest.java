package dev.axle.swing;

import static dev.axle.swing.Accessibility.describe;
import static dev.axle.swing.Views.canvas;
import static dev.axle.swing.Views.find;
import static dev.axle.swing.Views.hear;
import static dev.axle.swing.Views.onEventThread;
import static dev.axle.swing.Views.panel;
import static dev.axle.swing.Views.titles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Direction;
import dev.axle.model.Element;
import dev.axle.model.Notification;
import dev.axle.model.NotificationKind;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Point;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.UnsupportedException;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class DescriptionTest {
  @Test
  void aStockComponentTakesItsWordsAndItsOwnContextHasThemToo() {
    JButton button = new JButton("?");
    describe(button)
        .label("Aide")
        .hint("Ouvre le manuel")
        .identifier("help")
        .language(Locale.FRANCE);

    Element element = SwingElements.of(button);
    assertThat(element.title()).isEqualTo("Aide");
    assertThat(element.get(Attribute.HELP)).isEqualTo("Ouvre le manuel");
    assertThat(element.get(Attribute.IDENTIFIER)).isEqualTo("help");
    assertThat(element.get(Attribute.LANGUAGE)).isEqualTo("fr-FR");
    assertThat(button.getAccessibleContext().getAccessibleName()).isEqualTo("Aide");
    assertThat(button.getAccessibleContext().getAccessibleDescription())
        .isEqualTo("Ouvre le manuel");
  }

  @Test
  void suppliersAreAskedOnEachReadAndRefreshTellsOfTheChange() {
    AtomicInteger stars = new AtomicInteger(1);
    JComponent rating = canvas();
    Description description =
        describe(rating).label(() -> "Rated " + stars).value(() -> stars + " of 5");
    Element element = SwingElements.of(rating);

    stars.set(2);
    assertThat(element.title()).isEqualTo("Rated 2");
    assertThat(element.get(Attribute.VALUE)).isEqualTo("2 of 5");
    Runnable rate =
        () -> {
          stars.incrementAndGet();
          description.refresh();
        };
    assertThat(hear(element, NotificationKind.VALUE_CHANGED, rate).sender()).isEqualTo(element);
  }

  @Test
  void oneLabelCanNameSeveralFields() {
    JLabel label = new JLabel("Date");
    JTextField day = new JTextField();
    JTextField month = new JTextField();
    Element form = SwingElements.of(panel(label, day, month));
    describe(day).labelledBy(label);
    describe(month).labelledBy(label);

    assertThat(titles(form.searchAll(Query.parse("text_field[title_ui_element=\"Date\"]"))))
        .containsExactly("Date", "Date");
  }

  @DataProvider
  Object[][] roles() {
    return new Object[][] {
      {Trait.BUTTON, Role.BUTTON}, {Trait.LINK, Role.LINK}, {Trait.SEARCH_FIELD, Role.SEARCH_FIELD},
      {Trait.ADJUSTABLE, Role.SLIDER}, {Trait.HEADER, Role.HEADING}, {Trait.IMAGE, Role.IMAGE},
      {Trait.STATIC_TEXT, Role.STATIC_TEXT}
    };
  }

  @Test(dataProvider = "roles")
  void aTraitGivesARole(Trait trait, Role role) {
    JComponent canvas = canvas();
    describe(canvas).traits(trait);
    assertThat(SwingElements.of(canvas).role()).isEqualTo(role);
  }

  @Test
  void traitsCombineAndOneThatIsNotEnabledIsNotActivated() {
    AtomicBoolean locked = new AtomicBoolean(true);
    AtomicInteger presses = new AtomicInteger();
    JComponent canvas = canvas();
    describe(canvas)
        .traits(Trait.IMAGE, Trait.BUTTON, Trait.SELECTED, Trait.UPDATES_FREQUENTLY)
        .trait(Trait.NOT_ENABLED, locked::get)
        .onActivate(presses::incrementAndGet);
    Element element = SwingElements.of(canvas);

    assertThat(element.role()).isEqualTo(Role.BUTTON);
    assertThat(element.get(Attribute.SELECTED)).isTrue();
    assertThat(element.get(element.attribute("traits")))
        .isEqualTo("button image selected not_enabled updates_frequently");
    assertThatThrownBy(() -> element.perform(Action.PRESS))
        .isInstanceOf(UnsupportedException.class);
    assertThat(Accessibility.contextOf(canvas, null).getAccessibleAction().doAccessibleAction(0))
        .isFalse();
    locked.set(false);
    element.perform(Action.PRESS);
    assertThat(presses).hasValue(1);
  }

  @Test
  void eachHandlerIsAnAction() {
    List<String> log = new ArrayList<>();
    JComponent canvas = canvas();
    describe(canvas)
        .onActivate(() -> log.add("activate"))
        .onIncrement(() -> log.add("increment"))
        .onDecrement(() -> log.add("decrement"))
        .onEscape(() -> log.add("escape"))
        .onScroll(Direction.LEFT, () -> log.add("left"))
        .action("Mark as read", () -> log.add("mark"));
    Element element = SwingElements.of(canvas);

    Stream.of("press", "increment", "decrement", "cancel", "scroll_left", "mark_as_read")
        .map(element::action)
        .forEach(element::perform);
    assertThat(log).containsExactly("activate", "increment", "decrement", "escape", "left", "mark");
  }

  @Test
  void hiddenModalAndTheReadingOrderShapeTheTree() {
    JLabel first = new JLabel("First");
    JPanel ornament = panel(new JLabel("Ornament"));
    JButton overlay = new JButton("Overlay");
    overlay.setVisible(false);
    JPanel panel = panel(new JLabel("Second"), ornament, overlay, first);
    describe(panel).readingOrder(first);
    describe(ornament).hidden(true);
    describe(overlay).modal(true);
    Element element = SwingElements.of(panel);

    assertThat(titles(element.searchAll(Query.any())))
        .containsExactly("First", "Second", "Overlay");
    onEventThread(() -> overlay.setVisible(true));
    assertThat(titles(element.children())).containsExactly("Overlay");
    assertThat(element.child(0).get(Attribute.MODAL)).isTrue();
  }

  @Test
  void aVirtualElementHasItsOwnFrameValueAndLife() {
    AtomicInteger height = new AtomicInteger(40);
    JComponent canvas = canvas();
    Description chart = describe(canvas);
    Description bar =
        chart
            .addElement()
            .label("Q1")
            .frame(new Rectangle(20, 10, 30, 80))
            .range(0, 100, height::get, value -> height.set((int) value));
    Element host = SwingElements.of(canvas);
    Element element = find(host, "slider[title=\"Q1\"]");

    assertThat(element.get(Attribute.FRAME)).isEqualTo(new Rect(20, 10, 30, 80));
    assertThat(element.isVisibleAt(new Point(25, 15))).isTrue();
    assertThat(element.parent()).contains(host);
    element.set(Attribute.VALUE, 70);
    assertThatThrownBy(() -> element.set(Attribute.VALUE, 101))
        .hasMessageContaining("from 0 to 100");
    assertThat(height).hasValue(70);

    hear(element, NotificationKind.ELEMENT_DESTROYED, () -> chart.removeElement(bar));
    Notification created =
        hear(
            host.application(),
            NotificationKind.ELEMENT_CREATED,
            () -> chart.addElement().label("Q1"));
    assertThat(created.sender().title()).isEqualTo("Q1");
    assertThat(element.exists()).isFalse();
  }

  @Test
  void theFocusMovesBetweenVirtualElements() {
    List<String> log = new ArrayList<>();
    JComponent canvas = canvas();
    for (String name : List.of("A", "B")) {
      describe(canvas)
          .addElement()
          .label(name)
          .onFocusGained(() -> log.add("+" + name))
          .onFocusLost(() -> log.add("-" + name));
    }
    List<Element> elements = SwingElements.of(canvas).children();

    elements.forEach(element -> element.set(Attribute.FOCUSED, true));
    assertThat(log).containsExactly("+A", "-A", "+B");
    assertThat(elements)
        .extracting(element -> element.get(Attribute.FOCUSED))
        .containsExactly(false, true);
  }

  @Test
  void withoutAHandlerAPressClicksTheActivationPoint() {
    List<java.awt.Point> clicks = new ArrayList<>();
    JComponent canvas = canvas();
    canvas.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            clicks.add(event.getPoint());
          }
        });
    describe(canvas).traits(Trait.BUTTON).activationPoint(new java.awt.Point(7, 9));
    Element element = SwingElements.of(canvas);

    element.perform(Action.PRESS);
    assertThat(clicks).containsExactly(new java.awt.Point(7, 9));
    assertThat(element.point()).isEqualTo(new Point(7, 9));
  }

  @Test
  void thePaintedTextOfAPasswordFieldIsMasked() {
    JComponent pad =
        new JPanel() {
          private final AccessibleContext context =
              new AccessibleJPanel() {
                @Override
                public AccessibleRole getAccessibleRole() {
                  return AccessibleRole.PASSWORD_TEXT;
                }
              };

          @Override
          public AccessibleContext getAccessibleContext() {
            if (accessibleContext == null) {
              accessibleContext = context;
            }
            return accessibleContext;
          }
        };
    describe(pad).lines(() -> List.of(new TextLine("s3cret", new Rectangle(0, 0, 60, 20))));
    Element field = SwingElements.of(pad);

    assertThat(field.role()).isEqualTo(Role.SECURE_TEXT_FIELD);
    assertThat(field.get(ParameterizedAttribute.STRING_FOR_RANGE, new TextRange(0, 2)))
        .isEqualTo("••");
    assertThat(field.getAll(field.attributes()).toString()).doesNotContain("s3");
  }

  @Test
  void paintedTextIsReadLineByLine() {
    JComponent canvas = canvas();
    describe(canvas)
        .lines(
            () ->
                List.of(
                    new TextLine("Roses", new Rectangle(10, 0, 50, 20)),
                    new TextLine("are red", new Rectangle(10, 20, 70, 20))));
    Element text = SwingElements.of(canvas);

    TextRange second = text.get(ParameterizedAttribute.RANGE_FOR_LINE, 1);
    assertThat(text.get(ParameterizedAttribute.STRING_FOR_RANGE, second)).isEqualTo("are red");
    assertThat(text.get(ParameterizedAttribute.BOUNDS_FOR_RANGE, second))
        .isEqualTo(new Rect(10, 20, 70, 20));
    TextRange under = text.get(ParameterizedAttribute.RANGE_FOR_POSITION, new Point(55, 30));
    assertThat(under).isEqualTo(new TextRange(10, 1));
    assertThat(text.get(ParameterizedAttribute.LINE_FOR_INDEX, under.start())).isOne();
    assertThat(text.getOptional(ParameterizedAttribute.RANGE_FOR_LINE.at(2))).isEmpty();
  }

  @Test
  void itemsKeepTheirLabelsAndHintsWhenTheRendererChanges() {
    JList<String> list = new JList<>(new String[] {"no", "pe"});
    JComboBox<String> box = new JComboBox<>(new String[] {"s", "l"});
    Accessibility.describeItems(list, code -> "old", code -> "old");
    Accessibility.describeItems(list, code -> "Country " + code, code -> "Ships to " + code);
    Accessibility.describeItems(box, size -> "Size " + size, size -> "Picks " + size);
    list.setCellRenderer(new DefaultListCellRenderer());
    Element view = SwingElements.of(panel(list, box));

    assertThat(find(view, "row[title=\"Country pe\"]").get(Attribute.HELP))
        .isEqualTo("Ships to pe");
    assertThat(find(view, "menu_item[title=\"Size l\"]").get(Attribute.HELP)).isEqualTo("Picks l");
    find(view, "pop_up_button").set(Attribute.VALUE, "Size l");
    assertThat(box.getSelectedItem()).isEqualTo("l");
  }

  @Test
  void postedNotificationsArriveWithTheirDetail() {
    JComponent canvas = canvas();
    Description page = describe(canvas);
    Element element = SwingElements.of(canvas);

    assertThat(hear(element, NotificationKind.ANNOUNCEMENT, () -> page.announce("Saved")).detail())
        .isEqualTo("Saved");
    assertThat(
            hear(
                    element,
                    NotificationKind.custom("page_scrolled"),
                    () -> page.pageScrolled("Page 2"))
                .detail())
        .isEqualTo("Page 2");
    assertThat(
            hear(element, NotificationKind.custom("synced"), () -> page.post("synced", "3"))
                .detail())
        .isEqualTo("3");
    assertThat(
            hear(element.application(), NotificationKind.LAYOUT_CHANGED, page::layoutChanged)
                .sender())
        .isEqualTo(element);
    assertThat(
            hear(element, NotificationKind.custom("screen_changed"), page::screenChanged).sender())
        .isEqualTo(element);
  }

  @Test
  void aSearchFindsWhatOtherProcessesWouldMiss() {
    JLabel forgotten = new JLabel("Forgotten");
    JLabel wrapped = new JLabel("Wrapped");
    JLabel plain = new JLabel();
    describe(forgotten).traits(Trait.HEADER);
    describe(wrapped).traits(Trait.HEADER);
    describe(plain).label("Plain");
    Element view = SwingElements.of(panel(forgotten, Accessibility.wrap(wrapped), plain));

    assertThat(titles(view.children())).containsExactly("Forgotten", "Wrapped", "Plain");
    assertThat(titles(view.searchAll(Query.any().where(Attribute.custom("bridged"), "false"))))
        .containsExactly("Forgotten");
  }

  @Test
  void mistakesAreRefusedWithTheirCure() {
    JLabel child = new JLabel();
    Description description = describe(panel(child));

    assertThatThrownBy(() -> description.readingOrder(new JButton()))
        .hasMessageContaining("Add it first");
    assertThatThrownBy(() -> description.range(2, 1, () -> 0))
        .hasMessageContaining("from 2.0 to 1.0");
    assertThatThrownBy(() -> description.action(" ", () -> {}))
        .hasMessageContaining("needs a name");
    assertThatThrownBy(() -> Accessibility.wrap(child)).hasMessageContaining("before you add it");
    assertThatThrownBy(() -> new TextLine("a\nb", new Rectangle()))
        .hasMessageContaining("line end");
  }
}
