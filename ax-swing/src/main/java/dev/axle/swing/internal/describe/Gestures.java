package dev.axle.swing.internal.describe;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;

/** Input events that go straight to a component, so they need neither a screen nor the focus. */
public final class Gestures {
  private Gestures() {}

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
    for (int id : new int[] {KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED}) {
      var event =
          new KeyEvent(target, id, System.currentTimeMillis(), 0, code, KeyEvent.CHAR_UNDEFINED);
      KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(target, event);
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
