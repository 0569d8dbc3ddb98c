package dev.axle.model.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;

/** Decodes a file as editors save it: UTF-8 or UTF-16. */
final class TextDecoder {
  /** The bytes are no such text. The message gives the cause, and follows the file's name. */
  static final class UndecodableException extends Exception {
    /** The line of the fault, counted from 1. */
    final int line;

    /** The index of the fault, in UTF-16 units from 0. */
    final int position;

    private UndecodableException(String cause, String textBefore) {
      super(cause);
      this.line = lineAfter(textBefore);
      this.position = textBefore.length();
    }
  }

  private TextDecoder() {}

  /** Returns the text without its byte-order mark. A file that has none is in {@code unmarked}. */
  static String decode(byte[] bytes, Charset unmarked) throws UndecodableException {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      throw new UndecodableException("is in the encoding UTF-32.", "");
    }
    boolean markedUtf16 = start.startsWith("fffe") || start.startsWith("feff");
    Charset charset = markedUtf16 ? (start.startsWith("fffe") ? UTF_16LE : UTF_16BE) : unmarked;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString();
    int nul = text.indexOf(0);
    if (!markedUtf16 && (nul >= 0 || (malformed && Bytes.contains(bytes, (byte) 0)))) {
      throw new UndecodableException(
          "holds NUL bytes: it is no text, or its encoding is UTF-16 without a byte-order mark.",
          nul >= 0 ? text.substring(0, nul) : text);
    }
    if (malformed) {
      throw new UndecodableException(
          "is not valid %s: line %s has the byte 0x%02X, so it is damaged or in another encoding, such as Windows-1252."
              .formatted(charset, lineAfter(text), bytes[in.position()]),
          text);
    }
    return CharMatcher.is('\ufeff').trimLeadingFrom(text);
  }

  /** Refuses a NUL, which {@link #decode} lets pass in UTF-16 that has a byte-order mark. */
  static void checkHasNoNul(String text) throws UndecodableException {
    int nul = text.indexOf(0);
    if (nul >= 0) {
      throw new UndecodableException("holds a NUL character.", text.substring(0, nul));
    }
  }

  /** Replaces CRLF and CR by a line feed. */
  static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static int lineAfter(String text) {
    return 1 + CharMatcher.is('\n').countIn(withLineFeeds(text));
  }
}
