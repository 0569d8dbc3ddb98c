package dev.axle.swing.internal.node;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.model.Term;
import dev.axle.swing.internal.component.ComponentHierarchy;
import dev.axle.swing.internal.component.ComponentScope;
import dev.axle.swing.internal.describe.SyntheticInput;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.FileDialog;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.event.WindowStateListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;
import javax.swing.RootPaneContainer;
import org.jspecify.annotations.Nullable;

/** A window. Its context menus are among its children while they are open. */
public final class WindowNode extends ComponentNode {
  private final Window window;

  public WindowNode(NodeTree nodeTree, Window window) {
    super(nodeTree, window);
    this.window = window;
  }

  @Override
  protected Role ownRole() {
    if (window instanceof FileDialog) {
      return Role.FILE_CHOOSER;
    }
    if (window instanceof JDialog dialog) {
      for (Component content : dialog.getContentPane().getComponents()) {
        if (content instanceof JOptionPane || content instanceof JFileChooser) {
          return content instanceof JOptionPane ? Role.ALERT : Role.FILE_CHOOSER;
        }
      }
    }
    return super.ownRole();
  }

  @Override
  protected boolean isShowing() {
    return super.isShowing() && !isMinimized();
  }

  @Override
  protected boolean isFocusable() {
    return false;
  }

  @Override
  protected @Nullable Object readOwn(String attribute) {
    return switch (attribute) {
      case "focused" -> window.isFocused();
      case "modal" -> window instanceof Dialog dialog && dialog.isModal();
      case "minimized" -> isMinimized();
      default -> null;
    };
  }

  @Override
  protected List<SwingNode> parts() {
    List<SwingNode> parts = new ArrayList<>(super.parts());
    for (JPopupMenu menu : ComponentHierarchy.openMenus()) {
      if (ComponentHierarchy.above(menu) == window) {
        parts.add(nodeTree.node(menu));
      }
    }
    return parts;
  }

  @Override
  public Map<Attribute<?>, Consumer<Object>> setters() {
    Map<Attribute<?>, Consumer<Object>> setters = super.setters();
    setters.put(
        Attribute.POSITION, wanted -> window.setLocation(logical((dev.axle.model.Point) wanted)));
    setters.put(Attribute.SIZE, wanted -> window.setSize(logical((Size) wanted)));
    if (window instanceof Frame frame) {
      setters.put(Attribute.MINIMIZED, wanted -> setMinimized(frame, wanted.equals(true)));
    }
    return setters;
  }

  @Override
  protected void addActions(Map<Action, Runnable> actions) {
    actions.put(Action.RAISE, this::raise);
    actions.put(
        Action.CLOSE,
        () -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
    if (window instanceof Dialog) {
      actions.put(Action.CONFIRM, () -> type(KeyEvent.VK_ENTER));
      actions.put(Action.CANCEL, () -> type(KeyEvent.VK_ESCAPE));
    }
  }

  @Override
  public boolean hasSettled(Term request, Object value) {
    if (request.equals(Action.RAISE)) {
      return !PendingStateChange.isOn(window) && isInFront();
    }
    if (request.equals(Attribute.MINIMIZED)) {
      return !PendingStateChange.isOn(window);
    }
    if (request.equals(Attribute.POSITION) && window.isShowing()) {
      return window.getLocationOnScreen().equals(window.getLocation());
    }
    return true;
  }

  /**
   * A modal dialog keeps the focus from the windows that it blocks, and an open menu keeps it where
   * it is.
   */
  private boolean isInFront() {
    Window focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusedWindow();
    return focused == window
        || !window.isShowing()
        || !window.isFocusableWindow()
        || (focused instanceof Dialog dialog && dialog.isModal() && !isOwnedBy(dialog));
  }

  private boolean isOwnedBy(Window owner) {
    return Stream.iterate(window.getOwner(), Objects::nonNull, Window::getOwner)
        .anyMatch(owner::equals);
  }

  private void raise() {
    if (window instanceof Frame frame && isMinimized()) {
      setMinimized(frame, false);
    }
    if (!window.isFocused()) {
      window.toFront();
      Objects.requireNonNullElse(window.getMostRecentFocusOwner(), window).requestFocus();
    }
  }

  private void type(int key) {
    Component target = window.getMostRecentFocusOwner();
    if (target == null || target == window) {
      target = window instanceof RootPaneContainer holder ? holder.getRootPane() : window;
    }
    SyntheticInput.key(target, key);
  }

  private boolean isMinimized() {
    return window instanceof Frame frame && (frame.getExtendedState() & Frame.ICONIFIED) != 0;
  }

  private static void setMinimized(Frame frame, boolean minimized) {
    if (frame.isShowing() && minimized != ((frame.getExtendedState() & Frame.ICONIFIED) != 0)) {
      frame.addWindowStateListener(new PendingStateChange());
    }
    int others = frame.getExtendedState() & ~Frame.ICONIFIED;
    frame.setExtendedState(minimized ? others | Frame.ICONIFIED : others);
  }

  /**
   * Marks a frame whose change of state is under way. A frame reports the new state at once, but
   * ignores the next request until the change has really happened.
   */
  private static final class PendingStateChange implements WindowStateListener {
    static boolean isOn(Window window) {
      return Stream.of(window.getWindowStateListeners())
          .anyMatch(PendingStateChange.class::isInstance);
    }

    @Override
    public void windowStateChanged(WindowEvent event) {
      event.getWindow().removeWindowStateListener(this);
    }
  }

  private Point logical(dev.axle.model.Point point) {
    double shrink = 1 / ComponentScope.scale(window);
    return new Point(
        ComponentScope.scaled(point.x(), shrink), ComponentScope.scaled(point.y(), shrink));
  }

  private Dimension logical(Size size) {
    double shrink = 1 / ComponentScope.scale(window);
    return new Dimension(
        ComponentScope.scaled(size.width(), shrink), ComponentScope.scaled(size.height(), shrink));
  }
}
