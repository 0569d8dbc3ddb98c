package dev.axle.swing.internal.describe;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.text.ParseException;
import java.util.stream.Stream;
import javax.swing.JFormattedTextField;
import javax.swing.JTextField;

/** Dispatches input events straight to a component, so they need neither a screen nor the focus. */
public final class SyntheticInput {
  private SyntheticInput() {}

  public static void click(Component target, Point point) {
    mouse(
        target, MouseEvent.MOUSE_PRESSED, InputEvent.BUTTON1_DOWN_MASK, point, MouseEvent.BUTTON1);
    mouse(target, MouseEvent.MOUSE_RELEASED, 0, point, MouseEvent.BUTTON1);
    mouse(target, MouseEvent.MOUSE_CLICKED, 0, point, MouseEvent.BUTTON1);
  }

  public static void rightClick(Component target, Point point) {
    mouse(
        target, MouseEvent.MOUSE_PRESSED, InputEvent.BUTTON3_DOWN_MASK, point, MouseEvent.BUTTON3);
    mouse(target, MouseEvent.MOUSE_RELEASED, 0, point, MouseEvent.BUTTON3);
    mouse(target, MouseEvent.MOUSE_CLICKED, 0, point, MouseEvent.BUTTON3);
  }

  public static void key(Component target, int code) {
    if (code == KeyEvent.VK_ENTER && target instanceof JTextField field && !field.isFocusOwner()) {
      confirm(field);
    } else {
      dispatchKey(target, code);
    }
  }

  /** Swing's binding for Return acts on whichever field had the focus last, not on this one. */
  private static void confirm(JTextField field) {
    KeyEvent press = keyEvent(field, KeyEvent.KEY_PRESSED, KeyEvent.VK_ENTER);
    Stream.of(field.getKeyListeners()).forEach(listener -> listener.keyPressed(press));
    if (!press.isConsumed() && commits(field)) {
      if (field.getActionListeners().length > 0) {
        field.postActionEvent();
      } else if (field.getParent() != null) {
        dispatchKey(field.getParent(), KeyEvent.VK_ENTER);
      }
    }
    KeyEvent release = keyEvent(field, KeyEvent.KEY_RELEASED, KeyEvent.VK_ENTER);
    Stream.of(field.getKeyListeners()).forEach(listener -> listener.keyReleased(release));
  }

  private static boolean commits(JTextField field) {
    try {
      if (field instanceof JFormattedTextField formatted) {
        formatted.commitEdit();
      }
      return true;
    } catch (ParseException returnIsRefusedToo) {
      return false;
    }
  }

  private static KeyEvent keyEvent(Component target, int id, int code) {
    return new KeyEvent(target, id, System.currentTimeMillis(), 0, code, KeyEvent.CHAR_UNDEFINED);
  }

  private static void dispatchKey(Component target, int code) {
    for (int id : new int[] {KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED}) {
      KeyboardFocusManager.getCurrentKeyboardFocusManager()
          .redispatchEvent(target, keyEvent(target, id, code));
    }
  }

  public static Point centre(Rectangle area) {
    return new Point(area.x + area.width / 2, area.y + area.height / 2);
  }

  private static void mouse(Component target, int id, int modifiers, Point point, int button) {
    boolean asksForMenu = button == MouseEvent.BUTTON3 && id == MouseEvent.MOUSE_PRESSED;
    long now = System.currentTimeMillis();
    target.dispatchEvent(
        new MouseEvent(target, id, now, modifiers, point.x, point.y, 1, asksForMenu, button));
  }
}
