package dev.axle.internal.linux.tree.element;

/** The actions that only a widget has. A method named "request" does not wait for its effect. */
public interface WidgetActions extends ElementActions {
  /** Makes a pop-up show the item with that title. */
  void choose(String title);

  /** Chooses an item of a pop-up whose list is open, and does not wait. */
  void chooseOpen(AtSpiElement item);

  void setText(String text);

  void setNumber(double number);

  /** Moves its number one step up, or with -1 down. */
  void step(int direction);

  /** Asks for the focus, in a window that is active. Returns false if there is no way to. */
  boolean requestFocus();

  /** Asks the toolkit to scroll it into view. Returns false if the toolkit has no such call. */
  boolean requestScroll();

  /** Moves a virtual list one page down, or with -1 up. Returns false if it cannot be moved. */
  boolean turnPage(int direction);

  /**
   * Whether it is a cell that may open an editor. Most toolkits tell only once they are asked to.
   */
  boolean mayOpenEditor();

  /** Opens a cell's editor, with the focus. Returns false if it has none. */
  boolean openEditor();

  /**
   * Whether {@link #setText} goes through an editor, such as the parts of a date, and checks the
   * result.
   */
  boolean hasOwnEditor();

  /** Whether the EditableText interface would really put that text in. If not, it is typed. */
  boolean acceptsText(String text);

  /** Whether the Value interface would really take a number. */
  boolean acceptsNumbers();
}
