package dev.axle.model.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import dev.axle.model.AxleException;
import dev.axle.model.SyntaxException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;

/** Text files that people edit and keep, read as editors save them and never half written. */
public final class TextFiles {
  // The mark that starts a Unicode file, and the one with which DOS ended a file.
  private static final CharMatcher MARKS = CharMatcher.anyOf("\ufeff\u001a");

  private TextFiles() {}

  /** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
  public static String read(Path file) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new AxleException("Cannot read " + file + " (" + e + "). Check the path.", e);
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean malformed =
        charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (malformed || decoded.indexOf(0) >= 0) {
      int position = malformed ? decoded.length() : decoded.indexOf(0);
      throw new SyntaxException(
          "%s, line %s: this is not UTF-8 text. Save the file as plain text in UTF-8."
              .formatted(file, 1 + CharMatcher.is('\n').countIn(decoded.substring(0, position))),
          position);
    }
    return MARKS.trimFrom(decoded);
  }

  /** Writes UTF-8. */
  public static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  /** Makes the folder if need be. A failure leaves what was there. */
  public static Path write(Path file, byte[] bytes) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe, such as /dev/stdout, must not be replaced.
        return Files.write(file, bytes);
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path folder = Objects.requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path draft = folder.resolve(".axle-" + UUID.randomUUID());
      try {
        Files.write(draft, bytes);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      return file;
    } catch (IOException e) {
      throw new AxleException("Cannot write " + file + " (" + e + "). Choose another file.", e);
    }
  }

  /** Our formats start with an ASCII character, so a zero byte beside it tells UTF-16. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int start = Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
    if (start == 0xfeff || start == 0xfffe) {
      return UTF_16;
    }
    return bytes[0] == 0 ? UTF_16BE : bytes[1] == 0 ? UTF_16LE : UTF_8;
  }
}
