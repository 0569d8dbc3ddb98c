package dev.axle.internal.linux.tree.element;

/**
 * The actions of any element. Each returns once it has had its effect, and throws {@code
 * UnsupportedException} if the element has no way to do it.
 */
public interface ElementActions {
  void press();

  /** Opens its menu, its list or its context menu. */
  void showMenu();

  void focus();

  /** Does what the Return key does. */
  void confirm();

  void setChecked(boolean checked);

  void setExpanded(boolean expanded);

  void scrollIntoView();

  /**
   * Asks the toolkit to select it alone, or to deselect it, and does not wait. Returns false if
   * that takes a click.
   */
  boolean requestSelection(boolean selected);
}
