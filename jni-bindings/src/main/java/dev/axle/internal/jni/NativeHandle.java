package dev.axle.internal.jni;

import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Owns one native object. It is freed once it is closed and the last call that uses it has ended,
 * so closing from another thread never frees memory in use. Calls are not serialised.
 */
public final class NativeHandle<P> implements AutoCloseable {
  private final String name;
  private final P pointer;
  private final Consumer<P> free;
  private int callsRunning;
  private boolean closed;

  public NativeHandle(String name, P pointer, Consumer<P> free) {
    this.name = name;
    this.pointer = pointer;
    this.free = free;
  }

  public <R> R call(Function<P, R> body) {
    enter();
    try {
      return body.apply(pointer);
    } finally {
      leave();
    }
  }

  public void run(Consumer<P> body) {
    enter();
    try {
      body.accept(pointer);
    } finally {
      leave();
    }
  }

  public synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      freeIfUnused();
    }
  }

  private synchronized void enter() {
    if (closed) {
      throw new IllegalStateException("The " + name + " is closed.");
    }
    callsRunning++;
  }

  private synchronized void leave() {
    callsRunning--;
    freeIfUnused();
  }

  private void freeIfUnused() {
    if (closed && callsRunning == 0) {
      free.accept(pointer);
    }
  }
}
