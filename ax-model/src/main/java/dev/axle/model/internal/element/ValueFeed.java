package dev.axle.model.internal.element;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NotRespondingException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Gives a value of an element, and then each change of it, until the element goes. */
final class ValueFeed<T> implements Feed<T> {
  private final ChangeWaiter waiter;
  private final Supplier<Optional<T>> read;
  private final Optional<T> valueWhenGone;
  private volatile boolean closed;

  private ValueFeed(LiveElement element, Supplier<Optional<T>> read, Optional<T> valueWhenGone) {
    this.waiter = new ChangeWaiter(element);
    this.read = read;
    this.valueWhenGone = valueWhenGone;
  }

  static <T> ValueFeed<T> of(LiveElement element, Attribute<T> attribute) {
    return new ValueFeed<>(element, () -> element.getOptional(attribute), Optional.empty());
  }

  /** Gives the element, once, when it has gone. */
  static ValueFeed<Element> ofEnd(LiveElement element) {
    return new ValueFeed<>(
        element,
        () -> {
          element.checkExists();
          return Optional.empty();
        },
        Optional.of(element));
  }

  @Override
  public void forEach(Consumer<? super T> consumer) {
    Optional<T> last = Optional.empty();
    while (!closed) {
      Optional<T> value;
      try {
        value = waiter.look(read);
      } catch (NotRespondingException busyForNow) {
        value = last;
      } catch (ElementGoneException gone) {
        valueWhenGone.ifPresent(consumer);
        return;
      }
      if (value.isPresent() && !value.equals(last)) {
        last = value;
        consumer.accept(value.get());
      }
      waiter.await(Long.MAX_VALUE);
    }
  }

  @Override
  public void close() {
    closed = true;
    waiter.close();
  }
}
