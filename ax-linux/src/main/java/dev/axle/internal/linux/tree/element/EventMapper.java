package dev.axle.internal.linux.tree.element;

import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.model.NotificationKind;
import org.jspecify.annotations.Nullable;

/** Turns one widget's changes into notifications. It only reads, so it may run in a batch. */
public interface EventMapper {
  /** Adds the notifications that an AT-SPI event from this widget stands for. */
  void map(AtSpiSignal signal, NotificationCollector out);

  /**
   * Reads a value that changes whenever a notification of one of the {@link
   * ToolkitProfile#polledKinds} is due. For {@code element_created} it is the addresses of the
   * children. Null means that this widget need not be polled for that kind.
   */
  @Nullable Object sample(NotificationKind kind);
}
