package dev.axle.internal.jni.dbus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;

/** Encodes calls as the buffer of requests that {@code axle/dbus.h} describes. */
final class DbusRequests {
  private static final int TYPICAL_SIZE = 192;

  private ByteBuffer out;

  DbusRequests(List<DbusCall> calls) {
    out = ByteBuffer.allocate(TYPICAL_SIZE * calls.size()).order(ByteOrder.nativeOrder());
    for (DbusCall call : calls) {
      putCall(call);
    }
  }

  /** The buffer, of which the first {@link #size} bytes count. */
  byte[] bytes() {
    return out.array();
  }

  int size() {
    return out.position();
  }

  private void putCall(DbusCall call) {
    int start = out.position();
    putWord(0);
    putText(call.destination());
    putText(call.path());
    putText(call.interfaceName());
    putText(call.member());
    putText(call.signature());
    for (Object argument : call.arguments()) {
      putValue(argument);
    }
    out.putInt(start, out.position() - start - Integer.BYTES);
  }

  private void putValue(Object value) {
    if (value instanceof String text) {
      putText(text);
    } else if (value instanceof Integer number) {
      putWord(number);
    } else if (value instanceof Boolean flag) {
      putWord(flag ? 1 : 0);
    } else if (value instanceof Double number) {
      reserve(Double.BYTES).putDouble(number);
    } else if (value instanceof DbusCall.Variant variant) {
      putText(variant.signature());
      putValue(variant.value());
    } else if (value instanceof List<?> items) {
      putWord(items.size());
      items.forEach(this::putValue);
    } else if (value instanceof Map<?, ?> entries) {
      putWord(entries.size());
      entries.forEach(
          (key, item) -> {
            putValue(key);
            putValue(item);
          });
    } else {
      throw new IllegalArgumentException("D-Bus has no type for a " + value.getClass().getName());
    }
  }

  private void putWord(int word) {
    reserve(Integer.BYTES).putInt(word);
  }

  private void putText(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    reserve(Integer.BYTES + utf8.length + 1).putInt(utf8.length).put(utf8).put((byte) 0);
  }

  private ByteBuffer reserve(int extra) {
    if (out.remaining() < extra) {
      out = ByteBuffer.allocate(out.capacity() * 2 + extra).order(out.order()).put(out.flip());
    }
    return out;
  }
}
