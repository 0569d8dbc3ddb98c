package dev.axle.internal.linux;

import dev.axle.internal.jni.remote.InputRoute;
import dev.axle.internal.linux.atspi.AtSpiRegistry;
import dev.axle.internal.linux.launch.ProgramRegistry;
import dev.axle.internal.linux.launch.ToolkitEnvironment;
import dev.axle.internal.linux.session.LazyResource;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.status.LinuxSettings;
import dev.axle.internal.linux.window.MissingAbility;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Size;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.LaunchRequest;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.input.KeyGrammar;
import dev.axle.model.internal.input.KeyboardDriver;
import dev.axle.model.internal.input.MouseDriver;
import dev.axle.model.internal.platform.AccessibilitySettings;
import dev.axle.model.internal.platform.InputSubscription;
import dev.axle.model.internal.platform.MonitoredInput;
import dev.axle.model.internal.platform.Platform;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A desktop on Linux. Each connection is made on first need, so typing needs no bus. */
final class LinuxPlatform implements Platform {
  private final Session session;
  private final LazyResource<AtSpiRegistry> bus;
  private final ProgramRegistry applications;
  private volatile @Nullable Duration timeout;

  private LinuxPlatform(Session session) {
    this.session = session;
    bus = new LazyResource<>(this::connect, AtSpiRegistry::close);
    applications = new ProgramRegistry(session, () -> bus.get().applications());
    session.typingContext().findFocusWith(this::focusedElement);
  }

  static LinuxPlatform startPrivate(PrivateDesktopRequest request) {
    return new LinuxPlatform(
        Session.startPrivate(
            request, base -> ToolkitEnvironment.forPrivateDesktop(base, request.scale())));
  }

  static LinuxPlatform attach(Map<String, String> environment) {
    return new LinuxPlatform(Session.attach(environment));
  }

  @Override
  public Map<String, String> environment() {
    return Map.copyOf(ToolkitEnvironment.addTo(session.environment()));
  }

  @Override
  public boolean isPrivate() {
    return session.isPrivate();
  }

  @Override
  public List<Program> applications() {
    return applications.list();
  }

  @Override
  public Program launch(LaunchRequest request) {
    bus.get(); // With no bus, fail before anything is started.
    return applications.launch(request);
  }

  @Override
  public Optional<Program> focusedApplication() {
    return session.windows().active().flatMap(applications::ownerOf);
  }

  @Override
  public Optional<Program> applicationAt(Point point) {
    return popUpOwnerAt(point)
        .or(() -> session.windows().topAt(point).flatMap(applications::ownerOf));
  }

  /** sway lists no menu of a Wayland client, and one may lie outside its window. */
  private Optional<Program> popUpOwnerAt(Point point) {
    if (!session.isWayland()) {
      return Optional.empty();
    }
    return session
        .windows()
        .active()
        .filter(window -> !window.hasListedPopUps() && !window.frame().contains(point))
        .flatMap(applications::ownerOf)
        .filter(program -> program.backend().nodeAt(point) != null);
  }

  @Override
  public Registration listen(Consumer<BackendEvent> listener) {
    return bus.get().listen(listener);
  }

  @Override
  public void setTimeout(Duration timeout) {
    this.timeout = timeout;
    bus.ifOpen(atSpi -> atSpi.setTimeout(timeout));
  }

  @Override
  public Size screenSize() {
    return session.windows().screenSize();
  }

  @Override
  public BufferedImage capture(Rect area) {
    return session.windows().capture(area);
  }

  @Override
  public BufferedImage captureUnasked(Rect area) {
    return session.windows().captureUnasked(area);
  }

  @Override
  public Registration highlight(Rect area) {
    return session.windows().highlight(area);
  }

  @Override
  public KeyboardDriver keyboard() {
    return session.keyboardDriver();
  }

  @Override
  public void conceal(String secret) {
    session.typingContext().conceal(secret);
  }

  @Override
  public KeyGrammar keyGrammar() {
    return new LinuxKeyGrammar();
  }

  @Override
  public boolean mayAskForInput() {
    return session.isWayland() && !"direct".equals(session.environment().get(InputRoute.VARIABLE));
  }

  @Override
  public MouseDriver mouse() {
    return session.mouseDriver();
  }

  @Override
  public AccessibilitySettings settings() {
    return new LinuxSettings(environment());
  }

  @Override
  public InputSubscription monitorInput(long pid, Consumer<MonitoredInput> listener) {
    return session
        .display()
        .inputTap()
        .orElseThrow(() -> MissingAbility.of("monitor an application's input"))
        .monitor(pid, listener);
  }

  @Override
  public void close() {
    try (session) {
      bus.close();
    }
  }

  private Optional<Element> focusedElement() {
    return focusedApplication()
        .map(program -> new ElementRegistry(this).wrap(program.backend().root()))
        .flatMap(application -> application.getOptional(Attribute.FOCUSED_ELEMENT));
  }

  private AtSpiRegistry connect() {
    AtSpiRegistry atSpi = AtSpiRegistry.connect(session);
    Optional.ofNullable(timeout).ifPresent(atSpi::setTimeout);
    return atSpi;
  }
}
