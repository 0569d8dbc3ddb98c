package dev.axle.swing;

import static dev.axle.swing.Views.PATIENCE;
import static dev.axle.swing.Views.canvas;
import static dev.axle.swing.Views.find;
import static dev.axle.swing.Views.hear;
import static dev.axle.swing.Views.onEventThread;
import static dev.axle.swing.Views.panel;
import static dev.axle.swing.Views.titles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.CellIndex;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.InterruptedCallException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.NotificationKind;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Point;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ElementRegistry;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.BoxLayout;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableModel;
import org.testng.annotations.Test;

/** What the contract suite does not reach: views off the screen, and the event thread. */
public class SwingElementsTest {
  @Test
  void aPanelOffTheScreenIsLaidOutAgainWhenItChanges() {
    JPanel column = panel(canvas());
    column.setLayout(new BoxLayout(column, BoxLayout.Y_AXIS));
    Element element = SwingElements.of(column);
    assertThat(element.get(Attribute.FRAME)).isEqualTo(new Rect(0, 0, 200, 100));

    onEventThread(() -> column.add(canvas()));
    assertThat(element.child(1).visibleFrame()).isEqualTo(new Rect(0, 100, 200, 100));
    assertThat(element.child(1).role().name()).isEqualTo("canvas");
  }

  @Test
  void elementsOfOneComponentAreEqualAndGoWithIt() {
    JButton button = new JButton("<html><b>Save</b> &amp; go");
    JPanel panel = panel(button);
    Element element = SwingElements.of(button);
    assertThat(find(SwingElements.of(panel), "button")).isEqualTo(element);

    onEventThread(() -> panel.remove(button));
    assertThat(element.exists()).isFalse();
    assertThat(element.title()).isEqualTo("Save & go");
    assertThatThrownBy(() -> element.perform(Action.PRESS))
        .isInstanceOf(ElementGoneException.class);
  }

  @Test
  void aRowStaysTheSameRowThroughInsertionAndSorting() {
    DefaultTableModel model =
        new DefaultTableModel(new Object[][] {{"b"}, {"c"}}, new Object[] {"Name"});
    JTable table = new JTable(model);
    table.setAutoCreateRowSorter(true);
    Element element = SwingElements.of(table);
    Element row = find(element, "row:has(cell[title=\"c\"])");

    onEventThread(() -> model.insertRow(0, new Object[] {"z"}));
    find(element, "sort_button").perform(Action.PRESS);
    assertThat(titles(element.searchAll(Query.of(Role.CELL)))).containsExactly("b", "c", "z");
    assertThat(element.get(Attribute.ROWS).get(1)).isEqualTo(row);

    onEventThread(() -> model.removeRow(2));
    assertThat(row.exists()).isFalse();
  }

  @Test
  void aListsRowEndsWhenAnotherItemTakesItsPlace() {
    DefaultListModel<String> model = new DefaultListModel<>();
    model.addAll(List.of("a", "b"));
    Element list = SwingElements.of(new JList<>(model));
    Element row = list.child(1);

    hear(list, NotificationKind.ROW_COUNT_CHANGED, () -> model.remove(0));
    assertThat(list.child(0)).isEqualTo(row);
    onEventThread(() -> model.set(0, "c"));
    assertThat(row.exists()).isFalse();
  }

  @Test
  void aCellIsSetThroughItsEditorAndKeepsItsValueIfThatRefuses() {
    DefaultTableModel model =
        new DefaultTableModel(new Object[][] {{1}}, new Object[] {"Count"}) {
          @Override
          public Class<?> getColumnClass(int column) {
            return Integer.class;
          }
        };
    JTable table = new JTable(model);
    Element cell = find(SwingElements.of(table), "cell");

    cell.set(Attribute.VALUE, "42");
    assertThatThrownBy(() -> cell.set(Attribute.VALUE, "many"))
        .hasMessageContaining("does not take \"many\"");
    assertThat(model.getValueAt(0, 0)).isEqualTo(42);
    assertThat(table.isEditing()).isFalse();
  }

  @Test
  void ofABillionCellsOnlyThoseOnScreenAreSearchedAndAnyCanBeReached() {
    JTable table =
        new JTable(
            new AbstractTableModel() {
              @Override
              public int getRowCount() {
                return 1_000_000;
              }

              @Override
              public int getColumnCount() {
                return 1_000;
              }

              @Override
              public Object getValueAt(int row, int column) {
                return column + "/" + row;
              }
            });
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    Element element = find(SwingElements.of(new JScrollPane(table)), "table");

    assertThat(element.searchAll(Query.of(Role.CELL))).hasSizeBetween(10, 1_000);
    assertThatThrownBy(() -> find(element, "cell[title=\"999/999999\"]"))
        .hasMessageContaining("screen");
    Element last =
        element.get(ParameterizedAttribute.CELL_FOR_COLUMN_AND_ROW, new CellIndex(999, 999_999));
    last.perform(Action.SCROLL_TO_VISIBLE);
    assertThat(find(element, "cell[title=\"999/999999\"]")).isEqualTo(last);
  }

  @Test
  void aWrappedLineIsStillOneLine() {
    JTextArea area = new JTextArea("aaaaaa bbbbbb cccccc\nd");
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setSize(area.getFontMetrics(area.getFont()).charWidth('a') * 10, 200);
    Element text = SwingElements.of(area);

    assertThat(
            IntStream.range(0, 2)
                .mapToObj(line -> text.get(ParameterizedAttribute.RANGE_FOR_LINE, line)))
        .extracting(range -> text.get(ParameterizedAttribute.STRING_FOR_RANGE, range))
        .containsExactly("aaaaaa bbbbbb cccccc\n", "d");
    assertThat(text.get(ParameterizedAttribute.BOUNDS_FOR_RANGE, new TextRange(14, 1)).y())
        .as("the top of the third word, which has wrapped")
        .isGreaterThan(text.get(ParameterizedAttribute.BOUNDS_FOR_RANGE, new TextRange(0, 1)).y());
  }

  @Test
  void noCharacterIsAtAPointBesideAField() {
    JTextField field = new JTextField("a".repeat(100));
    field.setSize(60, 20);
    Element text = SwingElements.of(field);

    assertThat(text.getOptional(ParameterizedAttribute.RANGE_FOR_POSITION.at(new Point(30, 10))))
        .isPresent();
    assertThat(text.getOptional(ParameterizedAttribute.RANGE_FOR_POSITION.at(new Point(90, 10))))
        .isEmpty();
  }

  @Test
  void confirmReachesTheFieldThatWasNamedThoughItLacksTheFocus() {
    List<String> log = new ArrayList<>();
    JTextField field = new JTextField("Ada");
    field.addActionListener(event -> log.add(event.getActionCommand()));

    SwingElements.of(field).perform(Action.CONFIRM);
    assertThat(log).containsExactly("Ada");
  }

  @Test
  void aComponentThatNamesAnotherParentIsReportedSo() {
    JButton stray = new JButton();
    JLabel other = new JLabel();
    Element view = SwingElements.of(panel(stray, other));
    stray.getAccessibleContext().setAccessibleParent(other);

    assertThat(view.child(0).parent()).contains(view.child(1));
    assertThat(view.child(1).parent()).contains(view);
  }

  @Test
  void aPasswordIsMaskedInEveryAttribute() {
    JPasswordField field = new JPasswordField("s3cret");
    field.selectAll();
    Element element = SwingElements.of(field);

    assertThat(element.getAll(element.attributes()).toString()).doesNotContain("s3");
    assertThat(element.get(ParameterizedAttribute.STRING_FOR_RANGE, new TextRange(0, 2)))
        .isEqualTo("••");
  }

  @Test
  void childrenOfAnApplicationsOwnContextAreElements() {
    AccessibleContext[] key = {new JButton("C sharp").getAccessibleContext()};
    JPanel piano =
        new JPanel() {
          @Override
          public AccessibleContext getAccessibleContext() {
            return new AccessibleJPanel() {
              @Override
              public int getAccessibleChildrenCount() {
                return 1;
              }

              @Override
              public Accessible getAccessibleChild(int index) {
                return () -> key[0];
              }
            };
          }
        };
    Element element = find(SwingElements.of(piano), "button[title=\"C sharp\"]");

    assertThat(element.actions()).containsExactly(Action.PRESS);
    onEventThread(() -> key[0] = new JButton("D").getAccessibleContext());
    assertThat(element.exists()).isFalse();
  }

  @Test
  void aSearchGoesToTheEventThreadByLevelAndNotByElement() {
    JPanel rows = new JPanel();
    Set<AWTEvent> trips = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 1; i <= 400; i++) {
      JButton button = new JButton();
      String title = "Button " + i;
      Accessibility.describe(button)
          .label(
              () -> {
                trips.add(EventQueue.getCurrentEvent());
                return title;
              });
      rows.add(panel(button));
    }
    Element element = SwingElements.of(rows);
    trips.clear();

    assertThat(element.search(Query.of(Role.BUTTON, "Button 400")).title()).isEqualTo("Button 400");
    assertThat(trips).doesNotContainNull().hasSizeBetween(1, 4);
  }

  @Test
  void anActionThatWaitsInItsOwnEventLoopDoesNotBlockTheCaller() {
    SecondaryLoop modal = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
    JButton button = new JButton("Ask");
    button.addActionListener(event -> modal.enter());
    Element element = SwingElements.of(button);

    element.perform(Action.PRESS);
    assertThat(element.title()).isEqualTo("Ask");
    assertThat(modal.exit()).as("the loop was still running").isTrue();
  }

  @Test
  void whatAListenerThrowsReachesTheCaller() {
    JButton button = new JButton();
    button.addActionListener(
        event -> {
          throw new IllegalStateException("Out of paper");
        });
    assertThatThrownBy(() -> SwingElements.of(button).perform(Action.PRESS))
        .hasMessage("Out of paper");
  }

  @Test
  void aBlockedEventThreadIsNotRespondingAndTheActionNeverRunsLate() {
    JCheckBox box = new JCheckBox();
    Element element = SwingElements.of(box);
    Node node = ElementRegistry.nodeOf(element);
    CountDownLatch release = new CountDownLatch(1);
    node.backend().setTimeout(Duration.ofMillis(20));
    EventQueue.invokeLater(() -> Uninterruptibles.awaitUninterruptibly(release));
    try {
      assertThatThrownBy(() -> node.backend().perform(node, Action.PRESS))
          .isInstanceOf(NotRespondingException.class);
      node.backend().setTimeout(PATIENCE);
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> node.backend().perform(node, Action.PRESS))
          .isInstanceOf(InterruptedCallException.class);
      assertThat(Thread.interrupted()).isTrue();
    } finally {
      release.countDown();
    }
    assertThat(element.get(Attribute.CHECKED)).isFalse();
  }

  @Test
  void itWorksOnTheEventThreadItself() {
    JCheckBox box = new JCheckBox("Verbose");
    onEventThread(
        () -> find(SwingElements.of(panel(box)), "check_box").set(Attribute.CHECKED, true));
    assertThat(box.isSelected()).isTrue();
  }

  @Test
  void aClosedRegistrationLeavesNoListenerBehind() {
    JCheckBox box = new JCheckBox();
    Element element = SwingElements.of(box);
    Supplier<List<Integer>> counts =
        () ->
            List.of(
                box.getItemListeners().length,
                box.getPropertyChangeListeners().length,
                box.getContainerListeners().length);
    List<Integer> before = counts.get();

    assertThat(hear(element, NotificationKind.STATE_CHANGED, () -> box.setSelected(true)).detail())
        .isEqualTo("checked");
    onEventThread(() -> assertThat(counts.get()).isEqualTo(before));
  }
}
