package dev.axle.model.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;

/** Decodes a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
final class TextDecoder {
  // The mark that starts a Unicode file, and the one with which DOS ended a file.
  private static final CharMatcher MARKS = CharMatcher.anyOf("\ufeff\u001a");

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

  /** Returns the text without its marks, and with the line ends that it has. */
  static String decode(byte[] bytes) throws UndecodableException {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      throw new UndecodableException("is in the encoding UTF-32.", "");
    }
    boolean markedUtf16 = start.startsWith("fffe") || start.startsWith("feff");
    Charset charset =
        markedUtf16 ? (start.startsWith("fffe") ? UTF_16LE : UTF_16BE) : unmarkedCharset(bytes);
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
    return MARKS.trimFrom(text);
  }

  /** Replaces CRLF and CR by a line feed. */
  static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /**
   * Recognizes UTF-16 that starts with a Latin character by the zero byte of such characters. A
   * single zero proves nothing: it may be a stray NUL, or the other half of U+4E00.
   */
  private static Charset unmarkedCharset(byte[] bytes) {
    if (bytes.length < 2 || (bytes[0] != 0 && bytes[1] != 0)) {
      return UTF_8;
    }
    int side = bytes[0] == 0 ? 0 : 1;
    if (countZeros(bytes, side) <= Math.max(1, countZeros(bytes, 1 - side))) {
      return UTF_8;
    }
    return side == 0 ? UTF_16BE : UTF_16LE;
  }

  private static int countZeros(byte[] bytes, int parity) {
    int zeros = 0;
    for (int i = parity; i < bytes.length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros;
  }

  private static int lineAfter(String text) {
    return 1 + CharMatcher.is('\n').countIn(withLineFeeds(text));
  }
}
