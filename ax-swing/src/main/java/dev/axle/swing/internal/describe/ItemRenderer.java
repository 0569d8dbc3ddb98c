package dev.axle.swing.internal.describe;

import java.awt.Component;
import java.util.function.Function;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import org.jspecify.annotations.Nullable;

/** Gives each item that another renderer draws a label and a hint, which is where Swing looks. */
public record ItemRenderer<T>(
    ListCellRenderer<? super T> painter,
    Function<? super T, String> label,
    Function<? super T, String> hint)
    implements ListCellRenderer<T> {

  /** Takes the place of {@code renderer}, and of one of its own kind altogether. */
  @SuppressWarnings("unchecked") // It wraps a renderer that the same list accepted.
  public static <T> ItemRenderer<T> around(
      ListCellRenderer<? super T> renderer,
      Function<? super T, String> label,
      Function<? super T, String> hint) {
    return new ItemRenderer<>(
        renderer instanceof ItemRenderer<?> old
            ? (ListCellRenderer<? super T>) old.painter
            : renderer,
        label,
        hint);
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends T> list, @Nullable T item, int index, boolean selected, boolean focused) {
    Component stamp = painter.getListCellRendererComponent(list, item, index, selected, focused);
    // Client properties, since setAccessibleName would send an event for each item painted.
    if (stamp instanceof JComponent swing) {
      swing.putClientProperty(
          AccessibleContext.ACCESSIBLE_NAME_PROPERTY, item == null ? null : label.apply(item));
      swing.putClientProperty(
          AccessibleContext.ACCESSIBLE_DESCRIPTION_PROPERTY,
          item == null ? null : hint.apply(item));
    }
    return stamp;
  }
}
