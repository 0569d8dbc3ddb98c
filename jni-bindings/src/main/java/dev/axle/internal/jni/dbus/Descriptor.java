package dev.axle.internal.jni.dbus;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeError;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;

/**
 * Owns a file descriptor, as one from a reply. One thread at a time may use it. Reading and writing
 * fail with NOT_RESPONDING if they are not done within their timeout, and with INTERRUPTED.
 */
public final class Descriptor implements AutoCloseable {
  private static final int SLICE_MILLIS = 20;
  private static final int CHUNK_BYTES = 64 * 1024;

  private final FailureFactory failures;
  private int number;

  public Descriptor(int number, FailureFactory failures) {
    this.number = number;
    this.failures = failures;
  }

  /** Reads until the other end closes. Fails with LIMIT past {@code mostBytes}. */
  public byte[] readAll(int mostBytes, Duration timeout) {
    long start = System.nanoTime();
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] chunk = new byte[CHUNK_BYTES];
    try (NativeError error = new NativeError()) {
      while (true) {
        int size = DbusApi.read(number(), chunk, chunk.length, SLICE_MILLIS, error);
        error.check(failures);
        if (size < 0) {
          return all.toByteArray();
        }
        if (size > mostBytes - all.size()) {
          throw failures.create(
              "LIMIT", "The other program sent more than " + mostBytes + " bytes.", -1);
        }
        all.write(chunk, 0, size);
        checkTime(start, timeout, "send");
      }
    }
  }

  /** Returns false if the other end closed before all was written. */
  public boolean writeAll(byte[] bytes, Duration timeout) {
    long start = System.nanoTime();
    try (NativeError error = new NativeError()) {
      int at = 0;
      while (at < bytes.length) {
        byte[] chunk = Arrays.copyOfRange(bytes, at, at + Math.min(CHUNK_BYTES, bytes.length - at));
        int size = DbusApi.write(number(), chunk, chunk.length, SLICE_MILLIS, error);
        error.check(failures);
        if (size < 0) {
          return false;
        }
        at += size;
        if (at < bytes.length) {
          checkTime(start, timeout, "take");
        }
      }
      return true;
    }
  }

  /** Returns the number, which the caller then owns. */
  public int release() {
    int released = number();
    number = -1;
    return released;
  }

  @Override
  public void close() {
    if (number >= 0) {
      DbusApi.close(release());
    }
  }

  private int number() {
    if (number < 0) {
      throw new IllegalStateException("The descriptor is closed.");
    }
    return number;
  }

  private void checkTime(long start, Duration timeout, String verb) {
    if (Thread.currentThread().isInterrupted()) {
      throw failures.create("INTERRUPTED", "Interrupted while waiting for another program.", -1);
    }
    if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) >= 0) {
      throw failures.create(
          "NOT_RESPONDING",
          "The other program did not %s all the data in %d ms.".formatted(verb, timeout.toMillis()),
          -1);
    }
  }
}
