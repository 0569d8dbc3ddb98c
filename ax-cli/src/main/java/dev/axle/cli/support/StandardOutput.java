package dev.axle.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.axle.model.AxleException;
import dev.axle.model.internal.text.Texts;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard output, as UTF-8 under any locale and with nothing in it that a terminal would obey.
 * Once the reader of a pipe has gone, the rest is dropped without a word.
 */
public final class StandardOutput {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final OutputStream stream =
      new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
  private boolean closed;

  StandardOutput() {}

  /** Writes a message and a line end to standard error. */
  public static void error(String message) {
    new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8)
        .print(harmless(message) + "\n");
  }

  /** The text with each control character but line feed and tab as a backslash escape. */
  public static String harmless(String text) {
    return Splitter.on('\n')
        .splitToStream(text)
        .map(
            line ->
                Splitter.on('\t')
                    .splitToStream(line)
                    .map(Texts::escapeControls)
                    .collect(joining("\t")))
        .collect(joining("\n"));
  }

  /** Whether that file descriptor of this process is a terminal. */
  public static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException unknown) {
      return false;
    }
  }

  /** Writes one or more lines, made {@link #harmless}, and a line end. */
  public void line(String text) {
    write(harmless(text) + "\n");
  }

  /** Writes a value and a line end: exactly for a program to read, harmless on a terminal. */
  public void value(String text) {
    write((isTerminal(1) ? harmless(text) : text) + "\n");
  }

  /** Sends what has been written. Returns false once nobody reads it any more. */
  public synchronized boolean flush() {
    try {
      if (!closed) {
        stream.flush();
      }
    } catch (IOException e) {
      giveUp(e);
    }
    return !closed;
  }

  private synchronized void write(String text) {
    try {
      if (!closed) {
        stream.write(text.getBytes(UTF_8));
      }
    } catch (IOException e) {
      giveUp(e);
    }
  }

  private void giveUp(IOException cause) {
    closed = true;
    if (!isPipe()) {
      throw new AxleException(
          "Cannot write to standard output: " + cause.getMessage() + ". Send it somewhere else.",
          cause);
    }
  }

  // Java tells a broken pipe from a full disk only by a message, which is in the user's language.
  private static boolean isPipe() {
    try {
      int type = (Integer) Files.getAttribute(Path.of("/proc/self/fd/1"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException unknown) {
      return false;
    }
  }
}
