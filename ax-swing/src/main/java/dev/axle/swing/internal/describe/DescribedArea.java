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

/**
 * The geometry of a described element. Assistive technology can read it, but cannot move or restyle
 * the element.
 */
record DescribedArea(DescriptionData description) implements AccessibleComponent {
  @Override
  public @Nullable Point getLocationOnScreen() {
    if (!description.component.isShowing()) {
      return null;
    }
    Point point = description.component.getLocationOnScreen();
    Rectangle frame = description.frame();
    point.translate(frame.x, frame.y);
    return point;
  }

  /** Relative to its accessible parent. */
  @Override
  public Rectangle getBounds() {
    Rectangle bounds = description.frame();
    Component component = description.component;
    DescriptionData above = description.parent;
    if (above == null) {
      Component outer =
          component.getParent() instanceof AccessibleWrapper wrapper ? wrapper : component;
      bounds.translate(outer.getX(), outer.getY());
      above = outer.getParent() == null ? null : DescriptionData.find(outer.getParent());
    }
    if (above != null && (description.parent != null || above.isExposed())) {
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
    return description.frame().getSize();
  }

  @Override
  public boolean contains(Point point) {
    return new Rectangle(getSize()).contains(point);
  }

  @Override
  public @Nullable Accessible getAccessibleAt(Point point) {
    Point local = description.frame().getLocation();
    local.translate(point.x, point.y);
    for (DescriptionData element : Lists.reverse(ReadingOrder.elements(description))) {
      if (element.frame().contains(local)) {
        return element.context();
      }
    }
    AccessibleContext base = description.context().base;
    AccessibleComponent stock = base == null ? null : base.getAccessibleComponent();
    Accessible child = stock == null ? null : stock.getAccessibleAt(local);
    return child == description.component ? null : child;
  }

  @Override
  public boolean isEnabled() {
    return description.context().isEnabled();
  }

  @Override
  public boolean isVisible() {
    return description.component.isVisible() && !description.hidden.getAsBoolean();
  }

  @Override
  public boolean isShowing() {
    return isVisible() && description.component.isShowing();
  }

  @Override
  public boolean isFocusTraversable() {
    return description.component.isFocusable();
  }

  @Override
  public void requestFocus() {
    description.focus();
  }

  @Override
  public void addFocusListener(FocusListener listener) {
    description.component.addFocusListener(listener);
  }

  @Override
  public void removeFocusListener(FocusListener listener) {
    description.component.removeFocusListener(listener);
  }

  @Override
  public Color getBackground() {
    return description.component.getBackground();
  }

  @Override
  public Color getForeground() {
    return description.component.getForeground();
  }

  @Override
  public Cursor getCursor() {
    return description.component.getCursor();
  }

  @Override
  public Font getFont() {
    return description.component.getFont();
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return description.component.getFontMetrics(font);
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
