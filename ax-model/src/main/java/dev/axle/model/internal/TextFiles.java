package dev.axle.model.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import dev.axle.model.AxleException;
import dev.axle.model.LimitException;
import dev.axle.model.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;

/** Reads the text files that people edit, and writes files so that none is left half written. */
public final class TextFiles {
  private static final int MOST_INPUT_BYTES = 16 << 20;

  // The mark that starts a Unicode file, and the one with which DOS ended a file.
  private static final CharMatcher MARKS = CharMatcher.anyOf("\ufeff\u001a");

  private TextFiles() {}

  /**
   * Reads a stored file, such as a snapshot or a baseline. It keeps the file's line ends.
   *
   * @throws SyntaxException if it is neither UTF-8 nor UTF-16
   */
  public static String read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String text = TextDecoder.decode(bytes, charsetOfStoredFormat(bytes));
      TextDecoder.checkHasNoNul(text);
      return MARKS.trimFrom(text);
    } catch (IOException e) {
      throw new AxleException(
          "Cannot read " + file + " (" + IoFailures.reason(e) + "). Check the path.", e);
    } catch (TextDecoder.UndecodableException e) {
      throw new SyntaxException(
          "%s, line %s: this is not UTF-8 text. Save the file as plain text in UTF-8."
              .formatted(file, e.line),
          e.position);
    }
  }

  /**
   * Reads a command's input: a file, or standard input for "-". Each line end becomes a line feed.
   * Such text can start with any character, so UTF-16 needs a byte-order mark.
   *
   * @throws IllegalArgumentException if it cannot be read, or is neither UTF-8 nor UTF-16
   * @throws LimitException if it is over 16 MB long
   */
  public static String readInput(Path file) {
    boolean isStandardInput = file.toString().equals("-");
    String name = isStandardInput ? "Standard input" : file.toString();
    try (InputStream in = isStandardInput ? System.in : Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_INPUT_BYTES + 1);
      if (bytes.length > MOST_INPUT_BYTES) {
        throw new LimitException(name + " is over 16 MB long. Split it.");
      }
      return TextDecoder.withLineFeeds(TextDecoder.decode(bytes, UTF_8));
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("There is no file " + name + ". Check its name.", e);
    } catch (IOException e) {
      String why = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new IllegalArgumentException(
          "Cannot read " + name + ": " + why + ". Name a text file that you may read.", e);
    } catch (TextDecoder.UndecodableException e) {
      throw new IllegalArgumentException(
          "%s %s Save it as UTF-8, or convert it: iconv -f ENCODING -t UTF-8."
              .formatted(name, e.getMessage()),
          e);
    }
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
      throw new AxleException(
          "Cannot write " + file + " (" + IoFailures.reason(e) + "). Choose another file.", e);
    }
  }

  /** Axle's formats start with an ASCII character, so a zero byte beside it means UTF-16. */
  private static Charset charsetOfStoredFormat(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    return bytes[0] == 0 ? UTF_16BE : bytes[1] == 0 ? UTF_16LE : UTF_8;
  }
}
