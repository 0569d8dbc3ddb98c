package dev.axle.suite.apps;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A test application that is ready to be started: its command line, its log and its commands. */
public final class SampleProgram implements AutoCloseable {
  static final Duration START_PATIENCE = Duration.ofMinutes(2);

  private final List<String> commandLine;
  private final Channel channel;
  private final AppLog log;
  private final List<Path> scratchFolders;

  SampleProgram(List<String> commandLine, Channel channel, AppLog log, Path... scratchFolders) {
    this.commandLine = List.copyOf(commandLine);
    this.channel = channel;
    this.log = log;
    this.scratchFolders = List.of(scratchFolders);
  }

  /** It holds nothing that turns accessibility on: that is the launcher's job. */
  public List<String> commandLine() {
    return commandLine;
  }

  public AppLog log() {
    return log;
  }

  /** Waits until the started application has built its window. */
  public void awaitReady() {
    log.await("\"ready\"", "ready"::equals, START_PATIENCE);
  }

  /** Has the application carry out a command, and waits until it has. All know "ping". */
  public void command(String command) {
    channel.send(command);
    log.await("done " + command);
  }

  /** Call it once the application has ended, since it deletes a browser's profile. */
  @Override
  public void close() {
    channel.close();
    try {
      for (Path folder : scratchFolders) {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
