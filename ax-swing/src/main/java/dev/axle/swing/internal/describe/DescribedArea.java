package dev.axle.swing.internal.describe;

import com.google.common.collect.Lists;
import java.awt.Color;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusListener;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleComponent;
import javax.accessibility.AccessibleContext;
import org.jspecify.annotations.Nullable;

/** Where a described element is. Assistive technology may look, but not move or restyle it. */
record DescribedArea(Facts facts) implements AccessibleComponent {
  @Override
  public @Nullable Point getLocationOnScreen() {
    if (!facts.component.isShowing()) {
      return null;
    }
    Point point = facts.component.getLocationOnScreen();
    Rectangle frame = facts.frame();
    point.translate(frame.x, frame.y);
    return point;
  }

  /** Relative to its accessible parent. */
  @Override
  public Rectangle getBounds() {
    Rectangle bounds = facts.frame();
    Component component = facts.component;
    Facts above = facts.parent;
    if (above == null) {
      Component outer = component.getParent() instanceof Wrapper wrapper ? wrapper : component;
      bounds.translate(outer.getX(), outer.getY());
      above = outer.getParent() == null ? null : Facts.find(outer.getParent());
    }
    if (above != null && (facts.parent != null || above.isExposed())) {
      Rectangle origin = above.frame();
      bounds.translate(-origin.x, -origin.y);
    }
    return bounds;
  }

  @Override
  public Point getLocation() {
    return getBounds().getLocation();
  }

  @Override
  public Dimension getSize() {
    return facts.frame().getSize();
  }

  @Override
  public boolean contains(Point point) {
    return new Rectangle(getSize()).contains(point);
  }

  @Override
  public @Nullable Accessible getAccessibleAt(Point point) {
    Point local = facts.frame().getLocation();
    local.translate(point.x, point.y);
    for (Facts element : Lists.reverse(ReadingOrder.elements(facts))) {
      if (element.frame().contains(local)) {
        return element.context();
      }
    }
    AccessibleContext base = facts.context().base;
    AccessibleComponent stock = base == null ? null : base.getAccessibleComponent();
    Accessible child = stock == null ? null : stock.getAccessibleAt(local);
    return child == facts.component ? null : child;
  }

  @Override
  public boolean isEnabled() {
    return facts.context().isEnabled();
  }

  @Override
  public boolean isVisible() {
    return facts.component.isVisible() && !facts.hidden.getAsBoolean();
  }

  @Override
  public boolean isShowing() {
    return isVisible() && facts.component.isShowing();
  }

  @Override
  public boolean isFocusTraversable() {
    return facts.component.isFocusable();
  }

  @Override
  public void requestFocus() {
    facts.focus();
  }

  @Override
  public void addFocusListener(FocusListener listener) {
    facts.component.addFocusListener(listener);
  }

  @Override
  public void removeFocusListener(FocusListener listener) {
    facts.component.removeFocusListener(listener);
  }

  @Override
  public Color getBackground() {
    return facts.component.getBackground();
  }

  @Override
  public Color getForeground() {
    return facts.component.getForeground();
  }

  @Override
  public Cursor getCursor() {
    return facts.component.getCursor();
  }

  @Override
  public Font getFont() {
    return facts.component.getFont();
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return facts.component.getFontMetrics(font);
  }

  @Override
  public void setBackground(Color color) {}

  @Override
  public void setForeground(Color color) {}

  @Override
  public void setCursor(Cursor cursor) {}

  @Override
  public void setFont(Font font) {}

  @Override
  public void setEnabled(boolean enabled) {}

  @Override
  public void setVisible(boolean visible) {}

  @Override
  public void setLocation(Point point) {}

  @Override
  public void setBounds(Rectangle bounds) {}

  @Override
  public void setSize(Dimension size) {}
}
