package dev.axle.internal.linux.wayland.sway;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.model.AxleException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.Optional;

/**
 * One connection to sway's IPC socket. It never blocks in a read, since an interrupt would then
 * close it. One thread uses it at a time, and any may close it.
 */
final class SwaySocket implements AutoCloseable {
  private static final byte[] MAGIC = "i3-ipc".getBytes(US_ASCII);
  private static final int HEADER = MAGIC.length + 2 * Integer.BYTES;
  private static final int LONGEST_MESSAGE = 64 << 20;

  private final String path;
  private final SocketChannel channel;
  private final Selector selector;
  private ByteBuffer incoming = buffer(HEADER);
  private boolean inBody;

  SwaySocket(String path) {
    this.path = path;
    try {
      channel = SocketChannel.open(StandardProtocolFamily.UNIX);
      selector = Selector.open();
    } catch (IOException e) {
      throw new AxleException("Cannot make a socket for sway: " + e.getMessage());
    }
    try {
      channel.configureBlocking(false);
      channel.connect(UnixDomainSocketAddress.of(path));
      channel.register(selector, SelectionKey.OP_READ);
    } catch (IOException e) {
      close();
      throw new NoDesktopException(
          "Cannot connect to sway at %s: %s. Check that SWAYSOCK names a running sway."
              .formatted(path, e.getMessage()));
    }
  }

  /** Sends a short message. Returns false if sway has not read those before it. */
  boolean send(int type, String text) {
    byte[] body = text.getBytes(UTF_8);
    ByteBuffer message = buffer(HEADER + body.length);
    message.put(MAGIC).putInt(body.length).putInt(type).put(body).flip();
    try {
      // The kernel takes a message this short whole, or not at all.
      return channel.write(message) > 0;
    } catch (IOException e) {
      throw lost();
    }
  }

  /** The next message's text; empty if it has not all come by the deadline. */
  Optional<String> receive(Deadline deadline) {
    try {
      while (fill(deadline)) {
        ByteBuffer full = incoming;
        inBody = !inBody;
        incoming = buffer(inBody ? bodyLength(full) : HEADER);
        if (!inBody) {
          return Optional.of(UTF_8.decode(full.flip()).toString());
        }
      }
      return Optional.empty();
    } catch (IOException | ClosedSelectorException | CancelledKeyException e) {
      throw lost();
    }
  }

  @Override
  public void close() {
    try (channel;
        selector) {
      // Closing the selector wakes a thread that waits.
    } catch (IOException e) {
      // Nothing is left to release.
    }
  }

  private boolean fill(Deadline deadline) throws IOException {
    while (incoming.hasRemaining()) {
      int count = channel.read(incoming);
      if (count < 0) {
        throw new EOFException();
      }
      if (count == 0) {
        if (deadline.hasPassed()) {
          return false;
        }
        Failures.checkInterrupt("waiting for sway");
        selector.select(key -> {}, deadline.remaining().toMillis() + 1);
      }
    }
    return true;
  }

  private int bodyLength(ByteBuffer header) {
    int length = header.getInt(MAGIC.length);
    if (!header.slice(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))
        || length < 0
        || length > LONGEST_MESSAGE) {
      close();
      throw new NoDesktopException(
          "What answers at %s does not speak sway's protocol. Check SWAYSOCK.".formatted(path));
    }
    return length;
  }

  private NoDesktopException lost() {
    return new NoDesktopException("The connection to sway at " + path + " has ended.");
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
  }
}
