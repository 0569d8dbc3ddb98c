package dev.axle.internal.linux.display;

import static com.google.common.collect.ObjectArrays.concat;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.axle.internal.linux.process.Executables;
import dev.axle.internal.linux.process.ProcessSupervisor;
import dev.axle.internal.linux.process.ProcessTree;
import dev.axle.model.NoDesktopException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/**
 * Starts the servers of a private desktop and waits until they are ready, all within one timeout.
 * Each method throws {@link NoDesktopException}, with the cure, if its program is missing or fails.
 */
public final class PrivateServers {
  private static final Duration TIMEOUT = Duration.ofSeconds(60);
  private static final Duration POLL = Duration.ofMillis(20);

  private final ProcessSupervisor supervisor;
  private final Path busSocket;
  private final Map<String, String> environment;
  private final Deadline deadline = Deadline.after(TIMEOUT);

  public PrivateServers(
      ProcessSupervisor supervisor, Path busSocket, Map<String, String> environment) {
    this.supervisor = supervisor;
    this.busSocket = busSocket;
    this.environment = new HashMap<>(environment);
  }

  /** The desktop's environment, with what was exported. */
  public Map<String, String> environment() {
    return Map.copyOf(environment);
  }

  /** Adds variables that a server has chosen to the desktop, and to the services of its bus. */
  public void export(Map<String, String> variables) {
    environment.putAll(variables);
    String[] names = variables.keySet().toArray(String[]::new);
    ProcessTree update = run("dbus-update-activation-environment", "dbus-bin", names);
    if (!succeeds(update, "The session bus")) {
      throw new NoDesktopException(
          "The session bus did not take the desktop's variables. " + update.output().describeEnd());
    }
  }

  /** Starts the session bus, and does not wait for it. */
  public ProcessTree startSessionBus() {
    return buses().startSessionBus();
  }

  /** Waits for the session bus, then starts the accessibility bus and switches it on. */
  public void startAccessibilityBus(ProcessTree sessionBus) {
    buses().startAccessibilityBus(sessionBus);
  }

  /** The path of a program that must be installed. */
  public String require(String program, String debianPackage) {
    return Executables.require(program, debianPackage, environment);
  }

  /** Starts a program on the desktop, and does not wait for it. */
  public ProcessTree run(String program, String debianPackage, String... arguments) {
    String path = require(program, debianPackage);
    return supervisor.start(List.of(concat(path, arguments)), environment);
  }

  /** Starts a compositor with some variables of its own, and does not wait for it. */
  public ProcessTree runCompositor(
      Map<String, String> variables, String program, String debianPackage, String... arguments) {
    Map<String, String> own = new HashMap<>(environment);
    // It would try to be a client of that display.
    own.remove("WAYLAND_DISPLAY");
    own.remove("QT_QPA_PLATFORM");
    own.putAll(variables);
    String path = require(program, debianPackage);
    ProcessTree compositor = supervisor.start(List.of(concat(path, arguments)), own);
    supervisor.removeXDisplaysOf(compositor.root().pid());
    return compositor;
  }

  /** Waits for a line as {@link #awaitLine} does, and returns its first group. */
  public String awaitValue(ProcessTree server, String subject, String line) {
    awaitLine(server, subject, line);
    return Pattern.compile("(?m)^" + line + "\n")
        .matcher(server.output().text())
        .results()
        .findFirst()
        .orElseThrow(() -> notReady(server, subject))
        .group(1);
  }

  /** Waits until a server prints a line that matches the regular expression {@code line}. */
  public void awaitLine(ProcessTree server, String subject, String line) {
    if (!server.output().awaitMatch(Pattern.compile("(?m)^" + line + "\n"), deadline)) {
      throw notReady(server, subject);
    }
  }

  /** Waits until a command has ended, and returns whether its exit code is 0. */
  public boolean succeeds(ProcessTree command, String subject) {
    try {
      if (!command.root().waitFor(deadline.remainingNanos(), NANOSECONDS)) {
        throw notReady(command, subject);
      }
    } catch (InterruptedException e) {
      throw Failures.interrupted("starting a private desktop");
    }
    return command.output().awaitEnd(deadline) && command.root().exitValue() == 0;
  }

  /** Waits a moment for something that gives no sign, and throws once the timeout has passed. */
  public void pause(String subject) {
    LockSupport.parkNanos(POLL.toNanos());
    Failures.checkInterrupt("starting a private desktop");
    if (deadline.hasPassed()) {
      throw new NoDesktopException(
          subject + " was not ready after " + deadline + ", so there is no private desktop.");
    }
  }

  private PrivateBuses buses() {
    return new PrivateBuses(this, busSocket, environment);
  }

  private NoDesktopException notReady(ProcessTree server, String subject) {
    String outcome = deadline.hasPassed() ? " was not ready after " + deadline : " ended at once";
    return new NoDesktopException(
        subject + outcome + ", so there is no private desktop. " + server.output().describeEnd());
  }
}
