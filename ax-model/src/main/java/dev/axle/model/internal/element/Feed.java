package dev.axle.model.internal.element;

import dev.axle.model.Registration;
import java.util.function.Consumer;

/** A source of values. It listens to an application from its creation until it is closed. */
interface Feed<T> extends Registration {
  /** Blocks, passing on each value, until there will be no more or this is closed. */
  void forEach(Consumer<? super T> consumer);
}
