package dev.axle.internal.jni.dbus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads the values of one message in order. A variant reads as its value; arrays, structures and
 * dictionary entries are all containers. Each method throws {@link WrongType} if the next value is
 * not what it reads.
 */
public final class DbusReader {
  /** The other end sent something else than its interface promises. */
  public static final class WrongType extends RuntimeException {
    WrongType(char expected) {
      super("Expected a D-Bus value of type " + expected, null, false, false);
    }
  }

  private final ByteBuffer buffer;
  private final int end;
  private int at;

  DbusReader(ByteBuffer buffer, int start, int end) {
    this.buffer = buffer;
    this.at = start;
    this.end = end;
  }

  /** Whether the current container, or else the message, has another value. */
  public boolean hasNext() {
    return at < end && buffer.get(at) != ']';
  }

  public boolean isAtContainer() {
    return isAt('[');
  }

  public boolean isAtString() {
    return isAt('s');
  }

  public boolean nextBoolean() {
    return buffer.get(take('b', 1)) != 0;
  }

  /** An integer of up to 32 bits; an unsigned one keeps its bits. */
  public int nextInt() {
    return buffer.getInt(take('i', Integer.BYTES));
  }

  public double nextDouble() {
    return buffer.getDouble(take('d', Double.BYTES));
  }

  /** A string, an object path or a signature. */
  public String nextString() {
    int length = buffer.getInt(take('s', Integer.BYTES));
    at += length;
    return new String(buffer.array(), buffer.arrayOffset() + at - length, length, UTF_8);
  }

  /** Reads each member of a container with {@code item}. */
  public <T> List<T> nextList(Function<DbusReader, T> item) {
    List<T> items = new ArrayList<>();
    enter();
    while (hasNext()) {
      items.add(item.apply(this));
    }
    exit();
    return items;
  }

  /** Reads a dictionary with string keys. Each value reads like a reply. */
  public Map<String, DbusReply> nextDictionary() {
    Map<String, DbusReply> entries = new HashMap<>();
    enter();
    while (hasNext()) {
      String key = enter().nextString();
      entries.put(key, new DbusReply(null, rest()));
      exit();
    }
    exit();
    return entries;
  }

  /** Steps into a container. */
  public DbusReader enter() {
    take('[', 0);
    return this;
  }

  /** Skips the rest of the current container and steps out of it. */
  public void exit() {
    while (hasNext()) {
      skip();
    }
    take(']', 0);
  }

  /** Passes over one value of any type. */
  public DbusReader skip() {
    if (!hasNext()) {
      throw new WrongType('v');
    }
    switch (buffer.get(at)) {
      case '[' -> enter().exit();
      case 's' -> at += 1 + Integer.BYTES + buffer.getInt(at + 1);
      case 'b' -> at += 2;
      case 'i' -> at += 1 + Integer.BYTES;
      default -> at += 1 + Long.BYTES;
    }
    return this;
  }

  /** A reader of the values that this one has not read yet. */
  DbusReader rest() {
    return new DbusReader(buffer, at, end);
  }

  private boolean isAt(char tag) {
    return at < end && buffer.get(at) == tag;
  }

  private int take(char tag, int size) {
    if (!isAt(tag)) {
      throw new WrongType(tag);
    }
    at += 1 + size;
    return at - size;
  }
}
