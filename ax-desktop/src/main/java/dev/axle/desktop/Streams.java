package dev.axle.desktop;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.LimitException;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.concurrent.Flow;

/** Connects streams, such as those of {@link Element#watch}, to elements and to JavaBeans. */
public final class Streams {
  private Streams() {}

  /**
   * The action events of a button, a field, a timer or the like. Cancelling unregisters. A
   * subscriber that falls 10,000 events behind gets a {@link LimitException}.
   *
   * @throws IllegalArgumentException if the source takes no action listeners
   */
  public static Flow.Publisher<ActionEvent> actionEvents(Object source) {
    BeanAccessor.Events actions = new BeanAccessor(source).events(ActionListener.class);
    return new ListenerPublisher<>(sink -> actions.listen((ActionListener) sink::accept));
  }

  /** Sets the attribute to each value. {@link Binding#completion} tells of a failure. */
  public static <T> Binding bind(
      Flow.Publisher<? extends T> source, Element target, Attribute<T> attribute) {
    return Binding.<T>start(source, value -> target.set(attribute, value));
  }

  /** The same for a bean's property. */
  public static <T> Binding bind(Flow.Publisher<? extends T> source, BeanProperty<T> target) {
    return Binding.<T>start(source, target::set);
  }
}
