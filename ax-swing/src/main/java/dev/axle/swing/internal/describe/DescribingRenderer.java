package dev.axle.swing.internal.describe;

import java.awt.Component;
import java.util.function.Function;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a list's renderer to give each item a label and a hint. Swing reads an item's name and
 * description from the renderer's component.
 */
public record DescribingRenderer<T>(
    ListCellRenderer<? super T> delegate,
    Function<? super T, String> label,
    Function<? super T, String> hint)
    implements ListCellRenderer<T> {

  /** Wraps {@code renderer}. If that is such a wrapper already, the new one replaces it. */
  @SuppressWarnings("unchecked") // It wraps a renderer that the same list accepted.
  public static <T> DescribingRenderer<T> around(
      ListCellRenderer<? super T> renderer,
      Function<? super T, String> label,
      Function<? super T, String> hint) {
    return new DescribingRenderer<>(
        renderer instanceof DescribingRenderer<?> old
            ? (ListCellRenderer<? super T>) old.delegate
            : renderer,
        label,
        hint);
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends T> list, @Nullable T item, int index, boolean selected, boolean focused) {
    Component rendered =
        delegate.getListCellRendererComponent(list, item, index, selected, focused);
    // Client properties, since setAccessibleName would send an event for each item painted.
    if (rendered instanceof JComponent swing) {
      swing.putClientProperty(
          AccessibleContext.ACCESSIBLE_NAME_PROPERTY, item == null ? null : label.apply(item));
      swing.putClientProperty(
          AccessibleContext.ACCESSIBLE_DESCRIPTION_PROPERTY,
          item == null ? null : hint.apply(item));
    }
    return rendered;
  }
}
