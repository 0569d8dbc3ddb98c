package dev.axle.swing.internal.component;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.axle.swing.internal.describe.AccessibleWrapper;
import dev.axle.swing.internal.describe.DescriptionData;
import dev.axle.swing.internal.describe.ReadingOrder;
import java.awt.Component;
import java.awt.Container;
import java.awt.Panel;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.accessibility.AccessibleContext;
import javax.swing.Box;
import javax.swing.CellRendererPane;
import javax.swing.JLayeredPane;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JRootPane;
import javax.swing.JTabbedPane;
import javax.swing.JViewport;
import javax.swing.JWindow;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.plaf.UIResource;
import javax.swing.plaf.basic.BasicSplitPaneDivider;
import javax.swing.plaf.basic.ComboPopup;
import javax.swing.table.JTableHeader;
import org.jspecify.annotations.Nullable;

/**
 * The component hierarchy as users see it. Structural containers, such as root panes and viewports,
 * are skipped. A menu is a child of whatever opens it.
 */
public final class ComponentHierarchy {
  private ComponentHierarchy() {}

  /** Returns the next component up, even a structural one. Returns null for a window. */
  public static @Nullable Component above(Component component) {
    if (component instanceof JPopupMenu popup
        && (popup.getInvoker() instanceof JMenu || popup.isVisible())) {
      Component invoker = popup.getInvoker();
      return invoker == null || invoker instanceof JMenu || popup instanceof ComboPopup
          ? invoker
          : top(invoker);
    }
    return component instanceof Window ? null : component.getParent();
  }

  public static Component top(Component component) {
    Component top = component;
    for (Component each = component; each != null; each = above(each)) {
      top = each;
    }
    return top;
  }

  /**
   * Whether a disabled ancestor keeps the user from it. A window, an AWT panel and a menu do that.
   * The children of a disabled JPanel still look and work as before.
   */
  public static boolean isShutOff(Component component) {
    for (Component each = above(component); each != null; each = above(each)) {
      if (!each.isEnabled()
          && (each instanceof JMenu || each instanceof Window || each instanceof Panel)) {
        return true;
      }
    }
    return false;
  }

  public static @Nullable Component parent(Component component) {
    Component parent = above(component);
    while (parent != null && isStructural(parent)) {
      parent = above(parent);
    }
    return parent;
  }

  /** The parent that the application has named in place of an ancestor; other processes see it. */
  public static @Nullable Component claimedParent(Component component) {
    AccessibleContext context =
        component instanceof MenuElement || component instanceof Window
            ? null
            : component.getAccessibleContext();
    return context != null
            && context.getAccessibleParent() instanceof Component claimed
            && !SwingUtilities.isDescendingFrom(component, claimed)
        ? claimed
        : null;
  }

  /** Returns the children in reading order, without those that are described as hidden. */
  public static List<Component> children(Container container) {
    List<Component> children = new ArrayList<>(container.getComponentCount());
    for (Component child :
        ReadingOrder.arrange(
            DescriptionData.find(container), Arrays.asList(container.getComponents()))) {
      if (isStructural(child)) {
        children.addAll(children((Container) child));
      } else if (!isOmitted(child)) {
        children.add(child);
      }
    }
    if (container instanceof JLayeredPane && container.getParent() instanceof JRootPane root) {
      Component bar = root.getJMenuBar();
      if (children.remove(bar)) {
        children.add(0, bar);
      }
    }
    return children;
  }

  /** Whether it exists only to show a menu that reaches beyond another window. */
  public static boolean holdsMenu(Component component) {
    Component content = component instanceof JWindow window ? window.getContentPane() : component;
    return content instanceof Container holder
        && holder.getComponentCount() == 1
        && (holder.getComponent(0) instanceof JPopupMenu
            || (holder.getComponent(0) instanceof JRootPane root
                && holdsMenu(root.getContentPane())));
  }

  /** The open menus, innermost first. */
  public static List<JPopupMenu> openMenus() {
    List<MenuElement> path = Arrays.asList(MenuSelectionManager.defaultManager().getSelectedPath());
    return ImmutableList.copyOf(Iterables.filter(Lists.reverse(path), JPopupMenu.class)).stream()
        .filter(JPopupMenu::isVisible)
        .toList();
  }

  public static boolean isStructural(Component component) {
    if (component instanceof AccessibleWrapper) {
      return true;
    }
    boolean structural =
        component instanceof JViewport
            || (component.getParent() instanceof JTabbedPane
                && component instanceof JPanel
                && component instanceof UIResource)
            || component instanceof JRootPane
            || (component instanceof JLayeredPane && component.getParent() instanceof JRootPane);
    return structural && component.getParent() != null && DescriptionData.find(component) == null;
  }

  private static boolean isOmitted(Component component) {
    Container parent = component.getParent();
    return component instanceof CellRendererPane
        || component instanceof Box.Filler
        || component instanceof BasicSplitPaneDivider
        || component instanceof JTableHeader
        || component instanceof JPopupMenu
        || (parent instanceof JRootPane root
            && component == root.getGlassPane()
            && !component.isVisible())
        || (parent instanceof JLayeredPane && holdsMenu(component));
  }
}
