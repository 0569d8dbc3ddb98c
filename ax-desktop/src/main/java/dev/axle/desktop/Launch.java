package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import dev.axle.model.internal.backend.LaunchRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** How to launch an application. Immutable; start from {@link #of}. */
public final class Launch {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

  final LaunchRequest request;

  private Launch(LaunchRequest request) {
    this.request = request;
  }

  /** A program or the id of a desktop entry, then its arguments. No shell reads them. */
  public static Launch of(String... command) {
    return of(List.of(command));
  }

  /** The same from a list. */
  public static Launch of(List<String> command) {
    checkArgument(!command.isEmpty() && !command.get(0).isBlank(), "Name a program to launch.");
    return new Launch(
        new LaunchRequest(List.copyOf(command), Map.of(), null, DEFAULT_TIMEOUT, false));
  }

  /** With one more variable in its environment. */
  public Launch withEnvironment(String name, String value) {
    Map<String, String> environment =
        ImmutableMap.<String, String>builder()
            .putAll(request.environment())
            .put(name, value)
            .buildKeepingLast();
    return new Launch(
        new LaunchRequest(
            request.command(),
            environment,
            request.directory(),
            request.timeout(),
            request.treeOptional()));
  }

  /** In that working directory. */
  public Launch withDirectory(Path directory) {
    return new Launch(
        new LaunchRequest(
            request.command(),
            request.environment(),
            directory,
            request.timeout(),
            request.treeOptional()));
  }

  /** With that long for its first window, instead of 60 s. */
  public Launch withTimeout(Duration timeout) {
    return new Launch(
        new LaunchRequest(
            request.command(),
            request.environment(),
            request.directory(),
            timeout,
            request.treeOptional()));
  }

  /**
   * Allows a program that has no window or no accessibility tree, such as a tray icon, a game or a
   * terminal. {@link Desktop#launch(Launch)} then returns once the program shows a window, goes
   * idle or ends, and after 3 s at the latest. The {@link App} serves for its process, keys and
   * screenshots. Its tree is empty until the program shows one.
   *
   * <pre>{@code
   * App terminal = desktop.launch(Launch.of("xterm").withOptionalTree());
   * terminal.type("exit\n");
   * }</pre>
   */
  public Launch withOptionalTree() {
    return new Launch(
        new LaunchRequest(
            request.command(),
            request.environment(),
            request.directory(),
            request.timeout(),
            true));
  }

  /** The program alone: arguments may hold secrets. */
  @Override
  public String toString() {
    return request.command().get(0);
  }
}
