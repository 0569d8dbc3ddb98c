package dev.axle.internal.linux.session;

import static com.google.common.base.Preconditions.checkState;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens a resource on first use, and closes it only if it was opened. */
public final class LazyResource<T> implements AutoCloseable {
  private final Supplier<T> open;
  private final Consumer<T> close;
  private @Nullable T value;
  private boolean closed;

  public LazyResource(Supplier<T> open, Consumer<T> close) {
    this.open = open;
    this.close = close;
  }

  public synchronized T get() {
    checkState(!closed, "The desktop is closed.");
    if (value == null) {
      value = open.get();
    }
    return value;
  }

  public synchronized void ifOpen(Consumer<T> action) {
    if (value != null) {
      action.accept(value);
    }
  }

  @Override
  public synchronized void close() {
    T opened = value;
    value = null;
    closed = true;
    if (opened != null) {
      close.accept(opened);
    }
  }
}
