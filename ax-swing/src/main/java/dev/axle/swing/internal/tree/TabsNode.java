package dev.axle.swing.internal.tree;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import dev.axle.swing.internal.describe.Facts;
import dev.axle.swing.internal.describe.ReadingOrder;
import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JTabbedPane;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;

/** A tabbed pane: its tabs, and then its pages. */
final class TabsNode extends ComponentNode {
  private final JTabbedPane tabs;

  TabsNode(Stage stage, JTabbedPane tabs) {
    super(stage, tabs);
    this.tabs = tabs;
  }

  @Override
  List<SwingNode> parts() {
    List<SwingNode> parts = new ArrayList<>();
    List<Component> pages = new ArrayList<>();
    for (int i = 0; i < tabs.getTabCount(); i++) {
      parts.add(new Tab(key(i)));
      Optional.ofNullable(tabs.getTabComponentAt(i)).ifPresent(pages::add);
      Optional.ofNullable(tabs.getComponentAt(i)).ifPresent(pages::add);
    }
    ReadingOrder.arrange(facts(), pages).forEach(page -> parts.add(stage.node(page)));
    return parts;
  }

  @Override
  @Nullable Object readOwn(String attribute) {
    return attribute.equals("value") && tabs.getSelectedIndex() >= 0
        ? new Tab(key(tabs.getSelectedIndex())).title()
        : null;
  }

  @Override
  public void observe(Sink sink) {
    super.observe(sink);
    sink.<ChangeListener>listen(
        event -> {
          sink.send(NotificationKind.SELECTED_CHILDREN_CHANGED, this, "");
          parts().forEach(sink::check);
          sink.check(this);
        },
        tabs::addChangeListener,
        tabs::removeChangeListener);
  }

  /** Swing's own object for a tab, which stays the same when others come and go. */
  private Object key(int index) {
    Facts facts = facts();
    Component page = tabs.getComponentAt(index);
    return page != null || facts != null
        ? Objects.requireNonNullElse(page, tabs.getTitleAt(index))
        : tabs.getAccessibleContext().getAccessibleChild(index);
  }

  private final class Tab extends PartNode {
    private final Object identity;

    Tab(Object identity) {
      super(TabsNode.this, identity);
      this.identity = identity;
    }

    @Override
    public boolean exists() {
      return super.exists() && index() >= 0;
    }

    @Override
    public Role role() {
      return Role.TAB;
    }

    @Override
    public String title() {
      String title = Stamps.plain(tabs, tabs.getTitleAt(index()));
      return title.isEmpty() ? Stamps.text(tabs.getTabComponentAt(index())) : title;
    }

    @Override
    Rectangle area() {
      return Objects.requireNonNullElseGet(tabs.getBoundsAt(index()), Rectangle::new);
    }

    @Override
    boolean isEnabled() {
      return super.isEnabled() && tabs.isEnabledAt(index());
    }

    @Override
    @Nullable Object read(String attribute) {
      return switch (attribute) {
        case "selected" -> tabs.getSelectedIndex() == index();
        case "help" -> tabs.getToolTipTextAt(index());
        default -> super.read(attribute);
      };
    }

    @Override
    public Map<Attribute<?>, Consumer<Object>> setters() {
      Map<Attribute<?>, Consumer<Object>> setters = super.setters();
      setters.put(
          Attribute.SELECTED,
          wanted -> {
            if (wanted.equals(true)) {
              pick();
            } else if (tabs.getSelectedIndex() == index()) {
              throw cannot("deselect", "one tab is always selected. Select another one");
            }
          });
      return setters;
    }

    @Override
    public Map<Action, Runnable> actions() {
      Map<Action, Runnable> actions = super.actions();
      List.of(Action.PRESS, Action.PICK).forEach(action -> actions.put(action, this::pick));
      return actions;
    }

    private void pick() {
      tabs.setSelectedIndex(index());
    }

    private int index() {
      return IntStream.range(0, tabs.getTabCount())
          .filter(index -> key(index).equals(identity))
          .findFirst()
          .orElse(-1);
    }
  }
}
