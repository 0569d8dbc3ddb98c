package dev.axle.internal.jni.wayland;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.NativeHandle;
import dev.axle.internal.jni.dbus.Descriptor;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A connection to a compositor's clipboard through the data-control protocol. It serves to read the
 * clipboard once, or to offer one content. One thread at a time may use it, and any may close it.
 */
public final class DataControl implements AutoCloseable {
  /** A program asks for the offered type at that place. The caller must close the pipe. */
  public record Request(int typeIndex, Descriptor pipe) {}

  private final NativeHandle<DataControlApi.Control> handle;
  private final FailureFactory failures;

  private DataControl(DataControlApi.Control control, FailureFactory failures) {
    this.handle = new NativeHandle<>("clipboard", control, DataControlApi::close);
    this.failures = failures;
  }

  /** Fails with UNSUPPORTED if the compositor does not offer the protocol. */
  public static DataControl open(
      WaylandAddress address, Duration timeout, FailureFactory failures) {
    NativeCore.load(failures);
    try (NativeError error = new NativeError()) {
      DataControlApi.Control control =
          DataControlApi.open(terminated(address.socket()), timeout.toNanos(), error);
      error.check(failures);
      return new DataControl(control, failures);
    }
  }

  /** The types that the clipboard had when this was opened. */
  public List<String> types() {
    byte[] names = new byte[DataControlApi.TYPES_SIZE];
    int size = handle.call(control -> DataControlApi.types(control, names));
    return size == 0 ? List.of() : List.of(new String(names, 0, size - 1, UTF_8).split("\0", -1));
  }

  /** Asks the clipboard's owner for one type. The caller must close the pipe. */
  public Descriptor receive(String type, Duration timeout) {
    try (NativeError error = new NativeError()) {
      int pipe =
          handle.call(
              control ->
                  DataControlApi.receive(control, terminated(type), timeout.toNanos(), error));
      error.check(failures);
      return new Descriptor(pipe, failures);
    }
  }

  /** Becomes the clipboard's owner. With no types it empties the clipboard. */
  public void offer(List<String> types, Duration timeout) {
    byte[] names =
        types.stream().map(type -> type + '\0').collect(Collectors.joining()).getBytes(UTF_8);
    try (NativeError error = new NativeError()) {
      var unused =
          handle.call(
              control ->
                  DataControlApi.offer(control, names, names.length, timeout.toNanos(), error));
      error.check(failures);
    }
  }

  /** Empty once the offer has been replaced, the compositor has gone, or this is closed. */
  public Optional<Request> awaitRequest() {
    int[] index = new int[1];
    try {
      int pipe = handle.call(control -> DataControlApi.awaitRequest(control, index));
      return pipe < 0
          ? Optional.empty()
          : Optional.of(new Request(index[0], new Descriptor(pipe, failures)));
    } catch (IllegalStateException closed) {
      return Optional.empty();
    }
  }

  /** What it offers leaves the clipboard. */
  @Override
  public synchronized void close() {
    if (!handle.isClosed()) {
      handle.run(DataControlApi::stop);
      handle.close();
    }
  }

  private static byte[] terminated(String text) {
    return (text + '\0').getBytes(UTF_8);
  }
}
