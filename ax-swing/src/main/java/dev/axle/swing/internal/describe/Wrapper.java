package dev.axle.swing.internal.describe;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;

/** Holds one component, and stands in for it before assistive technology. */
public final class Wrapper extends JComponent implements Accessible {
  private final transient Facts facts;

  public Wrapper(JComponent content) {
    facts = Facts.of(content);
    setLayout(new BorderLayout());
    setAlignmentX(content.getAlignmentX());
    setAlignmentY(content.getAlignmentY());
    add(content);
  }

  public Component content() {
    return facts.component;
  }

  @Override
  public Dimension getMaximumSize() {
    return isMaximumSizeSet() ? super.getMaximumSize() : content().getMaximumSize();
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    return facts.context();
  }
}
