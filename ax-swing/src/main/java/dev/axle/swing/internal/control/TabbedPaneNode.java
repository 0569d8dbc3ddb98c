package dev.axle.swing.internal.control;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import dev.axle.swing.internal.component.ComponentLabels;
import dev.axle.swing.internal.describe.DescriptionData;
import dev.axle.swing.internal.describe.ReadingOrder;
import dev.axle.swing.internal.node.ComponentNode;
import dev.axle.swing.internal.node.NodeObserver;
import dev.axle.swing.internal.node.NodeTree;
import dev.axle.swing.internal.node.PaintedPartNode;
import dev.axle.swing.internal.node.SwingNode;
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
public final class TabbedPaneNode extends ComponentNode {
  private final JTabbedPane tabs;

  public TabbedPaneNode(NodeTree nodeTree, JTabbedPane tabs) {
    super(nodeTree, tabs);
    this.tabs = tabs;
  }

  @Override
  protected List<SwingNode> parts() {
    List<SwingNode> parts = new ArrayList<>();
    List<Component> pages = new ArrayList<>();
    for (int i = 0; i < tabs.getTabCount(); i++) {
      parts.add(new TabNode(key(i)));
      Optional.ofNullable(tabs.getTabComponentAt(i)).ifPresent(pages::add);
      Optional.ofNullable(tabs.getComponentAt(i)).ifPresent(pages::add);
    }
    ReadingOrder.arrange(description(), pages).forEach(page -> parts.add(nodeTree.node(page)));
    return parts;
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    return attribute.equals("value") && tabs.getSelectedIndex() >= 0
        ? new TabNode(key(tabs.getSelectedIndex())).title()
        : null;
  }

  @Override
  public void observe(NodeObserver observer) {
    super.observe(observer);
    observer.<ChangeListener>listen(
        event -> {
          observer.send(NotificationKind.SELECTED_CHILDREN_CHANGED, this, "");
          parts().forEach(observer::check);
          observer.check(this);
        },
        tabs::addChangeListener,
        tabs::removeChangeListener);
  }

  /** Swing's own object for a tab, which stays the same when others come and go. */
  private Object key(int index) {
    DescriptionData description = description();
    Component page = tabs.getComponentAt(index);
    return page != null || description != null
        ? Objects.requireNonNullElse(page, tabs.getTitleAt(index))
        : tabs.getAccessibleContext().getAccessibleChild(index);
  }

  private final class TabNode extends PaintedPartNode {
    private final Object identity;

    TabNode(Object identity) {
      super(TabbedPaneNode.this, identity);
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
      String title = ComponentLabels.plain(tabs, tabs.getTitleAt(index()));
      return title.isEmpty() ? ComponentLabels.text(tabs.getTabComponentAt(index())) : title;
    }

    @Override
    public Rectangle area() {
      return Objects.requireNonNullElseGet(tabs.getBoundsAt(index()), Rectangle::new);
    }

    @Override
    protected boolean isEnabled() {
      return super.isEnabled() && tabs.isEnabledAt(index());
    }

    @Override
    protected @Nullable Object read(String attribute) {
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
