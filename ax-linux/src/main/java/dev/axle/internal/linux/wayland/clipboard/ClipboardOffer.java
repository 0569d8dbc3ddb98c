package dev.axle.internal.linux.wayland.clipboard;

import dev.axle.internal.jni.dbus.Descriptor;
import dev.axle.model.AxleException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A content that Axle has put on the clipboard, and sends to each program that asks for it. */
public final class ClipboardOffer {
  private static final Duration LONGEST_TRANSFER = Duration.ofSeconds(30);

  final ClipboardContent content;
  private final AtomicInteger requests = new AtomicInteger();
  private volatile boolean replaced;

  ClipboardOffer(ClipboardContent content) {
    this.content = content;
  }

  /** How often a program has asked for it. A clipboard manager counts too. */
  public int requests() {
    return requests.get();
  }

  /** Whether something else is known to have taken its place. */
  public boolean isReplaced() {
    return replaced;
  }

  void markReplaced() {
    replaced = true;
  }

  /** Writes one type and closes the pipe, on a new thread, since a reader may be slow. */
  void send(String type, Descriptor pipe, Consumer<Boolean> whenDone) {
    if (!type.equals(ClipboardContent.NO_HISTORY)) {
      requests.incrementAndGet();
    }
    inBackground(() -> whenDone.accept(write(type, pipe)));
  }

  static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "axle-clipboard");
    thread.setDaemon(true);
    thread.start();
  }

  private boolean write(String type, Descriptor pipe) {
    try (pipe) {
      return pipe.writeAll(content.bytes(type), LONGEST_TRANSFER);
    } catch (AxleException readerStalled) {
      return false;
    }
  }
}
