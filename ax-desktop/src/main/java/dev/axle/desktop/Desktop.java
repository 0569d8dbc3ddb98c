package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import dev.axle.desktop.internal.trace.StepPrinter;
import dev.axle.desktop.internal.trace.TraceRecorder;
import dev.axle.keyboard.Keyboard;
import dev.axle.model.AxleException;
import dev.axle.model.Element;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.Notification;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Size;
import dev.axle.model.Subscription;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.element.LiveSubscription;
import dev.axle.model.internal.input.DriverFacades;
import dev.axle.model.internal.input.KeyGrammar;
import dev.axle.model.internal.platform.DesktopHosts;
import dev.axle.model.internal.platform.Platform;
import dev.axle.mouse.Mouse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A screen with its applications, keyboard and mouse. It owns its connections, threads and
 * processes, so several can run in one JVM, and it is safe to share between threads. A call throws
 * {@link NoDesktopException} if the desktop has gone, and {@code IllegalStateException} after
 * {@link #close}.
 */
public final class Desktop implements AutoCloseable {
  static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(5);

  final StepRunner steps = new StepRunner();
  final ElementRegistry elements = new ElementRegistry(this);
  private final Platform platform;
  private final Supplier<Keyboard> keyboard;
  private final Supplier<Mouse> mouse;
  private volatile @Nullable Program thisProgram;
  private volatile Duration timeout = DEFAULT_TIMEOUT;

  Desktop(Platform platform) {
    this.platform = platform;
    keyboard = Suppliers.memoize(() -> DriverFacades.wrap(Keyboard.class, platform.keyboard()));
    mouse = Suppliers.memoize(() -> DriverFacades.wrap(Mouse.class, platform.mouse()));
  }

  /** {@link #startPrivate(DesktopOptions)} with the default options. */
  public static Desktop startPrivate() {
    return startPrivate(DesktopOptions.defaults());
  }

  /**
   * Starts an invisible desktop that shares nothing with the user's session. Closing it, or the end
   * of this JVM, ends every process on it.
   *
   * @throws NoDesktopException naming what to install, if a program or library is missing
   */
  public static Desktop startPrivate(DesktopOptions options) {
    return new Desktop(DesktopHosts.local().startPrivate(options.request));
  }

  /**
   * Attaches to the desktop that this process's environment names: the one the user sits at.
   *
   * @throws NoDesktopException if there is none; a missing accessibility service shows at its first
   *     use
   */
  public static Desktop current() {
    return attach(System.getenv());
  }

  /** The same for another environment, such as another desktop's {@link #environment}. */
  public static Desktop attach(Map<String, String> environment) {
    return new Desktop(DesktopHosts.local().attach(environment));
  }

  /** {@link #launch(Launch)} for a program or a desktop entry's id, and its arguments. */
  public App launch(String... command) {
    return launch(Launch.of(command));
  }

  /**
   * Launches an application so that it exposes its tree, and returns when a window is ready.
   *
   * @throws NoSuchApplicationException if there is no such program, or no window comes; with the
   *     exit code and the last output if it ends first
   */
  public App launch(Launch launch) {
    return steps.run("launch " + launch, step -> attached(platform().launch(launch.request)));
  }

  /** The running applications, oldest first. */
  public List<App> apps() {
    return platform().applications().stream().map(this::app).toList();
  }

  /**
   * The application of that name, in any letter case; the newest if there are several. It waits for
   * one for the {@linkplain #timeout timeout}.
   *
   * @throws NoSuchApplicationException with the names of those that run
   */
  public App app(String name) {
    return attached(AppLookup.byName(platform(), timeout, name));
  }

  /** The same by process id. */
  public App app(long pid) {
    return attached(AppLookup.byPid(platform(), timeout, pid));
  }

  /**
   * The Swing windows of this JVM, read in process and not over the accessibility bus. They must be
   * on this desktop for real input to reach them. It runs while it has a window, {@link App#quit}
   * closes them, and {@link App#kill} is unsupported.
   */
  public synchronized App thisApp() {
    elements.checkOpen();
    Program program = thisProgram != null ? thisProgram : new InProcessProgram(elements);
    thisProgram = program;
    return attached(program);
  }

  /** The user's accessibility settings, such as whether a screen reader is running. */
  public Status status() {
    return new Status(platform().settings(), elements);
  }

  /** The application that has the keyboard focus. */
  public Optional<App> focusedApp() {
    return platform().focusedApplication().map(this::app);
  }

  /** The deepest element that a click at that point would hit. */
  public Optional<Element> elementAt(Point point) {
    Optional<Program> own = Optional.ofNullable(thisProgram);
    return platform()
        .applicationAt(point)
        .filter(program -> own.isEmpty() || program.backend().pid() != own.get().backend().pid())
        .or(() -> own)
        .map(program -> program.backend().nodeAt(point))
        .map(elements::wrap);
  }

  /** The element under the mouse pointer. */
  public Optional<Element> elementUnderPointer() {
    return elementAt(mouse().position());
  }

  /**
   * Its keyboard, which types into whatever has the focus and is closed with the desktop.
   *
   * @throws UnsupportedException in a session that lets no program send input, such as Wayland's
   */
  public Keyboard keyboard() {
    elements.checkOpen();
    return keyboard.get();
  }

  /** Its mouse, under the same terms as the {@link #keyboard}. */
  public Mouse mouse() {
    elements.checkOpen();
    return mouse.get();
  }

  /** The screen's size in device pixels. */
  public Size screenSize() {
    return platform().screenSize();
  }

  /** The whole screen. */
  public Screenshot screenshot() {
    return screenshot(screen());
  }

  /**
   * What is on the screen in that area, cut to the screen.
   *
   * @throws IllegalArgumentException if no part of the area is on the screen
   */
  public Screenshot screenshot(Rect area) {
    Rect visible = area.intersection(screen());
    checkArgument(!visible.isEmpty(), "%s is not on the screen, which is %s.", area, screenSize());
    return new Screenshot(visible, platform().capture(visible));
  }

  /** Outlines an area until the result is closed. The outline takes no focus and no clicks. */
  public Registration highlight(Rect area) {
    return elements.keep(platform().highlight(area));
  }

  /**
   * Starts to hold {@code application_launched} or {@code application_terminated} notifications.
   * Other kinds come from an application or its elements.
   */
  public Subscription subscribe(
      Set<NotificationKind> kinds, Predicate<? super Notification> filter) {
    return subscription(kinds, filter);
  }

  /** The same for one kind, unfiltered. */
  public Subscription subscribe(NotificationKind kind) {
    return subscribe(Set.of(kind), any -> true);
  }

  /** The same for a listener, which runs on a thread of its own. */
  public Registration listen(Set<NotificationKind> kinds, Consumer<? super Notification> listener) {
    return subscription(kinds, any -> true).deliverTo(listener);
  }

  /** Closes every subscription, listener, stream and highlight of this desktop and its elements. */
  public void dropRegistrations() {
    elements.dropRegistrations();
  }

  /** Runs {@code body} as one named step of the trace. */
  public void step(String name, Runnable body) {
    step(
        name,
        () -> {
          body.run();
          return true;
        });
  }

  /** The same for a step with a result. */
  public <T> T step(String name, Supplier<T> body) {
    return steps.runNamed(name, body);
  }

  /**
   * Gives {@code out} one line for each step from now on, until the result is closed: a named step
   * as it starts, and any other with its time as it ends. Inner steps are indented, and secrets are
   * masked.
   */
  public Registration printSteps(Consumer<String> out) {
    elements.checkOpen();
    return steps.observe(new StepPrinter(steps.secrets, out));
  }

  /** Starts to record a trace. It slows each step by the time of a screenshot. */
  public Trace startTrace() {
    TraceRecorder recorder = new TraceRecorder(platform(), elements, steps.secrets);
    if (isPrivate()) {
      // On a user's desktop, the other applications are no business of a trace.
      platform.applications().forEach(recorder::appAttached);
    }
    return new Trace(recorder, steps);
  }

  /**
   * Runs {@code body}; if it throws, saves a {@link Trace} of it in that file and throws the same.
   */
  public void traceFailure(Path file, Runnable body) {
    try (Trace trace = startTrace()) {
      try {
        body.run();
      } catch (RuntimeException | AssertionError failure) {
        try {
          trace.save(file, String.valueOf(file.getFileName()), failure);
        } catch (AxleException unwritable) {
          failure.addSuppressed(unwritable);
        }
        throw failure;
      }
    }
  }

  /**
   * Masks that text in this desktop's steps, traces and messages. What a locator types or sets into
   * a secure field is masked anyway; this is for secrets that take another way, such as the {@link
   * #keyboard} or a program's arguments. Call it too for a field whose dots Axle cannot see: one
   * that the application masks by a font or draws itself, or that shows its text for now.
   */
  public void conceal(String secret) {
    steps.secrets.add(secret);
    platform.conceal(secret);
  }

  /** How long its locators wait unless they are told otherwise: 5 s at first. */
  public Duration timeout() {
    return timeout;
  }

  /** Sets that time, for locators that exist already too. */
  public void setTimeout(Duration timeout) {
    checkArgument(!timeout.isNegative(), "A timeout cannot be negative: %s", timeout);
    this.timeout = timeout;
  }

  /** Sets how long an application may take to answer before it counts as not responding. */
  public void setMessagingTimeout(Duration timeout) {
    platform().setTimeout(checkMessagingTimeout(timeout));
  }

  /** The whole environment for a process that is to run on this desktop. */
  public Map<String, String> environment() {
    return platform().environment();
  }

  /** Whether it was started by {@link #startPrivate}, here or in another process. */
  public boolean isPrivate() {
    return platform.isPrivate();
  }

  /**
   * Ends its registrations, its connections and the applications that it launched; and, if it
   * started the desktop, every process on it.
   */
  @Override
  public void close() {
    try (platform) {
      elements.close();
    }
  }

  /** The platform, once it is certain that this desktop is open. */
  Platform platform() {
    elements.checkOpen();
    return platform;
  }

  KeyGrammar keyGrammar() {
    return platform.keyGrammar();
  }

  static Duration checkMessagingTimeout(Duration timeout) {
    checkArgument(timeout.toMillis() > 0, "A messaging timeout is 1 ms or more, not %s", timeout);
    return timeout;
  }

  private LiveSubscription subscription(
      Set<NotificationKind> kinds, Predicate<? super Notification> filter) {
    checkArgument(
        Set.of(NotificationKind.APPLICATION_LAUNCHED, NotificationKind.APPLICATION_TERMINATED)
            .containsAll(kinds),
        "A desktop sends application_launched and application_terminated. Subscribe to an application for %s.",
        kinds);
    return LiveSubscription.ofDesktop(elements, kinds, filter, platform()::listen);
  }

  private Rect screen() {
    Size size = screenSize();
    return new Rect(0, 0, size.width(), size.height());
  }

  private App attached(Program program) {
    steps.meet(program);
    return app(program);
  }

  private App app(Program program) {
    return new App(this, program, elements.wrap(program.backend().root()));
  }
}
