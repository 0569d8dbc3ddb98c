package dev.axle.internal.linux.wayland.clipboard;

import static com.google.common.base.Preconditions.checkState;

import dev.axle.internal.jni.wayland.DataControl;
import dev.axle.internal.jni.wayland.WaylandAddress;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The clipboard of sway and KWin. Each offer has a connection and a thread until it is replaced.
 */
final class DataControlClipboard implements WaylandClipboard {
  private final WaylandAddress address;
  private final Set<DataControl> serving = new HashSet<>();
  private boolean closed;

  DataControlClipboard(WaylandAddress address) {
    this.address = address;
  }

  @Override
  public boolean isEmpty(Deadline deadline) {
    try (DataControl control = connect(deadline)) {
      return control.types().isEmpty();
    }
  }

  @Override
  public ClipboardContent read(Deadline deadline) {
    try (DataControl control = connect(deadline)) {
      return ClipboardContent.read(
          control.types(), type -> control.receive(type, deadline.remaining()), deadline);
    }
  }

  @Override
  public ClipboardOffer write(ClipboardContent content, Deadline deadline) {
    ClipboardOffer offer = new ClipboardOffer(content);
    DataControl control = connect(deadline);
    try {
      keep(control);
      control.offer(content.types(), deadline.remaining());
    } catch (RuntimeException failure) {
      drop(control);
      throw failure;
    }
    if (content.types().isEmpty()) {
      drop(control);
    } else {
      ClipboardOffer.inBackground(() -> serve(control, offer));
    }
    return offer;
  }

  @Override
  public synchronized void close() {
    closed = true;
    serving.forEach(DataControl::close);
  }

  private DataControl connect(Deadline deadline) {
    return DataControl.open(address, deadline.remaining(), Failures::create);
  }

  private void serve(DataControl control, ClipboardOffer offer) {
    List<String> types = offer.content.types();
    try {
      for (Optional<DataControl.Request> next = control.awaitRequest();
          next.isPresent();
          next = control.awaitRequest()) {
        offer.send(types.get(next.get().typeIndex()), next.get().pipe(), sent -> {});
      }
    } finally {
      offer.markReplaced();
      drop(control);
    }
  }

  private synchronized void keep(DataControl control) {
    checkState(!closed, "The clipboard is closed.");
    serving.add(control);
  }

  private synchronized void drop(DataControl control) {
    serving.remove(control);
    control.close();
  }
}
