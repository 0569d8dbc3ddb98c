package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Primitives;
import dev.axle.model.LimitException;
import dev.axle.model.Registration;
import dev.axle.model.UnsupportedException;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One property of a JavaBean, to watch or to {@linkplain Streams#bind bind}. A component's is read
 * and set on the event thread.
 */
public final class BeanProperty<T> {
  private final BeanAccessor bean;
  private final PropertyDescriptor property;
  private final Class<T> type;

  private BeanProperty(BeanAccessor bean, PropertyDescriptor property, Class<T> type) {
    this.bean = bean;
    this.property = property;
    this.type = type;
  }

  /**
   * The property of that name.
   *
   * @throws IllegalArgumentException if the bean has none, or it is of another type
   */
  public static <T> BeanProperty<T> of(Object bean, String name, Class<T> type) {
    BeanAccessor owner = new BeanAccessor(bean);
    List<PropertyDescriptor> known =
        Arrays.stream(owner.info().getPropertyDescriptors())
            .filter(property -> property.getPropertyType() != null)
            .toList();
    for (PropertyDescriptor property : known) {
      if (property.getName().equals(name)) {
        Class<?> actual = Primitives.wrap(property.getPropertyType());
        checkArgument(
            actual.equals(Primitives.wrap(type)),
            "%s.%s is a %s, not a %s.",
            owner,
            name,
            actual.getSimpleName(),
            type.getSimpleName());
        return new BeanProperty<>(owner, property, Primitives.wrap(type));
      }
    }
    List<String> names = known.stream().map(PropertyDescriptor::getName).toList();
    throw new IllegalArgumentException(owner + " has no property " + name + ". It has " + names);
  }

  /**
   * Sets it, and throws what its setter throws.
   *
   * @throws UnsupportedException if it has no setter
   */
  public void set(T value) {
    Method setter = accessor(property.getWriteMethod(), "read-only");
    bean.onItsThread(() -> bean.call(setter, value));
  }

  /**
   * Its current value and then each change, without nulls. Cancelling unregisters. A subscriber
   * that falls 10,000 values behind gets a {@link LimitException}.
   *
   * @throws UnsupportedException if the bean does not tell of its changes, as with the text of a
   *     Swing field: watch the value of its element instead
   */
  public Flow.Publisher<T> watch() {
    Method getter = accessor(property.getReadMethod(), "write-only");
    if (!property.isBound()) {
      throw new UnsupportedException(
          this + " is not a bound property. For a component, watch an attribute of its element.");
    }
    BeanAccessor.Events changes = bean.events(PropertyChangeListener.class);
    return new ListenerPublisher<>(sink -> new Watcher(getter, sink).start(changes));
  }

  private final class Watcher implements PropertyChangeListener {
    private final Method getter;
    private final Consumer<T> sink;
    private boolean hasPassedOne;

    Watcher(Method getter, Consumer<T> sink) {
      this.getter = getter;
      this.sink = sink;
    }

    Registration start(BeanAccessor.Events changes) {
      Registration registration = changes.listen(this);
      try {
        bean.onItsThread(() -> passFirst(bean.call(getter)));
      } catch (RuntimeException failure) {
        registration.close();
        throw failure;
      }
      return registration;
    }

    @Override
    public void propertyChange(PropertyChangeEvent event) {
      // A bean may leave out the name, for "anything", and the new value.
      String name = event.getPropertyName();
      if (name == null || name.equals(property.getName())) {
        pass(type.isInstance(event.getNewValue()) ? event.getNewValue() : bean.call(getter));
      }
    }

    /** After a change that came while it was read, the value may be stale. */
    private synchronized void passFirst(@Nullable Object value) {
      if (!hasPassedOne) {
        pass(value);
      }
    }

    private synchronized void pass(@Nullable Object value) {
      hasPassedOne = true;
      if (value != null) {
        sink.accept(type.cast(value));
      }
    }
  }

  private Method accessor(@Nullable Method method, String otherwise) {
    if (method == null) {
      throw new UnsupportedException(this + " is " + otherwise + ".");
    }
    return method;
  }

  @Override
  public String toString() {
    return bean + "." + property.getName();
  }
}
