package dev.axle.swing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.axle.swing.internal.describe.AccessibleWrapper;
import dev.axle.swing.internal.describe.DescribingRenderer;
import dev.axle.swing.internal.describe.DescriptionData;
import java.awt.Component;
import java.beans.PropertyChangeListener;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.accessibility.AccessibleContext;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Describes Swing components for assistive technology. Call it on the event thread.
 *
 * <p>Elements in this JVM show a whole description. Other processes get the label, hint, language
 * and labelled-by of any component. For the rest, Swing wants the component to hand out another
 * context: {@link #contextOf} does that in a class of your own, and {@link #wrap} for any other.
 */
public final class Accessibility {
  private Accessibility() {}

  /** The component's description, which it keeps for life. A second call adds to the same one. */
  public static Description describe(Component component) {
    return new Description(DescriptionData.of(component));
  }

  /**
   * The context that shows the component's description, for a class that implements {@code
   * Accessible}.
   *
   * <pre>{@code
   * public AccessibleContext getAccessibleContext() {
   *   return Accessibility.contextOf(this, super.getAccessibleContext());
   * }
   * }</pre>
   *
   * @param inherited answers what the description leaves open; a bare {@code JComponent} has none
   */
  public static AccessibleContext contextOf(
      Component component, @Nullable AccessibleContext inherited) {
    return DescriptionData.of(component).over(inherited);
  }

  /**
   * A container to add in the component's place. It looks the same and shows the description.
   *
   * @throws IllegalArgumentException if the component is in a container already
   */
  public static JComponent wrap(JComponent component) {
    checkArgument(
        component.getParent() == null, "Wrap the component before you add it, and add the result.");
    return new AccessibleWrapper(component);
  }

  /** Gives each item of a list a label and a hint. They outlast a change of renderer. */
  public static <T> void describeItems(
      JList<T> list, Function<? super T, String> label, Function<? super T, String> hint) {
    keepRenderer(list, "cellRenderer", list::getCellRenderer, list::setCellRenderer, label, hint);
  }

  /** The same for a combo box. */
  public static <T> void describeItems(
      JComboBox<T> box, Function<? super T, String> label, Function<? super T, String> hint) {
    keepRenderer(box, "renderer", box::getRenderer, box::setRenderer, label, hint);
  }

  private static <T> void keepRenderer(
      JComponent owner,
      String property,
      Supplier<@Nullable ListCellRenderer<? super T>> getter,
      Consumer<ListCellRenderer<T>> setter,
      Function<? super T, String> label,
      Function<? super T, String> hint) {
    requireNonNull(label);
    requireNonNull(hint);
    Runnable install =
        () -> {
          ListCellRenderer<? super T> renderer = getter.get();
          if (renderer != null) {
            setter.accept(DescribingRenderer.around(renderer, label, hint));
          }
        };
    PropertyChangeListener keeper =
        event -> {
          if (!(event.getNewValue() instanceof DescribingRenderer)) {
            install.run();
          }
        };
    if (owner.getClientProperty(DescribingRenderer.class)
        instanceof PropertyChangeListener earlier) {
      owner.removePropertyChangeListener(property, earlier);
    }
    owner.putClientProperty(DescribingRenderer.class, keeper);
    install.run();
    owner.addPropertyChangeListener(property, keeper);
  }
}
