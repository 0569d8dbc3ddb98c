package dev.axle.cli.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Bytes;
import dev.axle.model.LimitException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads a user's text: UTF-8 with or without a byte-order mark, or UTF-16 with one. */
public final class TextFile {
  private static final int MOST_BYTES = 16 << 20;
  private static final String CURE = "Save it as UTF-8, or convert it: iconv -f ENCODING -t UTF-8.";

  private TextFile() {}

  /**
   * The text of a file, or of standard input for "-", with each line end as a line feed.
   *
   * @throws IllegalArgumentException if it cannot be read or is in another encoding
   */
  public static String read(Path file) {
    boolean isInput = file.toString().equals("-");
    String name = isInput ? "Standard input" : file.toString();
    try (InputStream in = isInput ? System.in : Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new LimitException(name + " is over 16 MB long. Split it.");
      }
      return decode(bytes, name);
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("There is no file " + name + ". Check its name.", e);
    } catch (IOException e) {
      String why = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new IllegalArgumentException(
          "Cannot read " + name + ": " + why + ". Name a text file that you may read.", e);
    }
  }

  private static String decode(byte[] bytes, String name) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      throw new IllegalArgumentException(name + " is in the encoding UTF-32. " + CURE);
    }
    Charset charset =
        start.startsWith("fffe") ? UTF_16LE : start.startsWith("feff") ? UTF_16BE : UTF_8;
    if (charset.equals(UTF_8) && Bytes.contains(bytes, (byte) 0)) {
      throw new IllegalArgumentException(
          name
              + " holds NUL bytes: it is no text, or its encoding is UTF-16 without a byte-order mark. "
              + CURE);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(in, decoded, true);
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    if (result.isError()) {
      throw new IllegalArgumentException(
          "%s is not valid %s: line %s has the byte 0x%02X, so it is damaged or in another encoding, such as Windows-1252. %s"
              .formatted(
                  name,
                  charset,
                  1 + CharMatcher.is('\n').countIn(text),
                  bytes[in.position()],
                  CURE));
    }
    return CharMatcher.is('\ufeff').trimLeadingFrom(text);
  }
}
