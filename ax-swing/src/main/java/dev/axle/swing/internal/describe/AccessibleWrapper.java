package dev.axle.swing.internal.describe;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;

/**
 * A container for one component. It gives assistive technology that component's described context
 * in place of its own.
 */
public final class AccessibleWrapper extends JComponent implements Accessible {
  private final transient DescriptionData description;

  public AccessibleWrapper(JComponent content) {
    description = DescriptionData.of(content);
    setLayout(new BorderLayout());
    setAlignmentX(content.getAlignmentX());
    setAlignmentY(content.getAlignmentY());
    add(content);
  }

  public Component content() {
    return description.component;
  }

  @Override
  public Dimension getMaximumSize() {
    return isMaximumSizeSet() ? super.getMaximumSize() : content().getMaximumSize();
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    return description.context();
  }
}
