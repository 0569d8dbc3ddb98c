package dev.axle.internal.linux.atspi;

import com.google.common.collect.Sets;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.axle.internal.linux.process.FlatpakSandbox;
import dev.axle.internal.linux.protocol.AccessibilityBus;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.SignalReader;
import dev.axle.internal.linux.session.Session;
import dev.axle.internal.linux.status.BusFinder;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Registration;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.backend.Backend;
import dev.axle.model.internal.backend.BackendEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The applications on a desktop's accessibility bus. It routes each event to its application. */
public final class AtSpiRegistry implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(AtSpiRegistry.class.getName());
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  /** How long a listing waits for a name. One that comes later serves the next listing. */
  private static final Duration NAME_TIMEOUT = Duration.ofMillis(500);

  final Session session;
  final AccessibilityBus bus;
  final SignalReader signals;
  final ExecutorService workers =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("axle-atspi-%d").build());

  private final Map<String, AtSpiBackend> backends = new ConcurrentHashMap<>();
  private final Set<AtSpiBackend> beingNamed = ConcurrentHashMap.newKeySet();
  private final List<Consumer<BackendEvent>> listeners = new CopyOnWriteArrayList<>();
  private final UnlistedApplications unlisted;
  private volatile Duration timeout = DEFAULT_TIMEOUT;

  private AtSpiRegistry(Session session, AccessibilityBus bus) {
    this.session = session;
    this.bus = bus;
    this.signals = new SignalReader(bus);
    this.unlisted = new UnlistedApplications(bus, session, workers);
  }

  /** Throws {@link NoDesktopException}, with the cure, if the desktop has no such bus. */
  public static AtSpiRegistry connect(Session session) {
    AccessibilityBus bus = BusFinder.open(session.environment(), session::windows);
    AtSpiRegistry atSpi = null;
    try {
      atSpi = new AtSpiRegistry(session, bus);
      atSpi.signals.start(atSpi.new Router());
      return atSpi;
    } catch (RuntimeException failure) {
      bus.close();
      if (atSpi != null) {
        atSpi.close();
      }
      throw failure;
    }
  }

  /** Oldest first, each with its name as its root's last seen title, if it has answered. */
  public List<Backend> applications() {
    List<String> listed = bus.applicationNames();
    List<AtSpiBackend> present =
        backendsOf(
            Stream.concat(unlisted.find(listed, backends.keySet()).stream(), listed.stream())
                .toList());
    List<Future<?>> names = new ArrayList<>();
    for (AtSpiBackend backend : present) {
      if (beingNamed.add(backend)) {
        Future<?> name = workers.submit(() -> name(backend));
        if (Objects.toString(backend.root().lastSeen(Attribute.TITLE), "").isEmpty()) {
          names.add(name);
        }
      }
    }
    awaitBriefly(names);
    return List.copyOf(present);
  }

  /** Reports applications that come and go from now on. The listener must not block. */
  public Registration listen(Consumer<BackendEvent> listener) {
    refresh();
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  public void setTimeout(Duration timeout) {
    this.timeout = timeout;
  }

  @Override
  public void close() {
    bus.close();
    signals.close();
    backends.values().forEach(AtSpiBackend::end);
    backends.clear();
    workers.shutdown();
  }

  Duration timeout() {
    return timeout;
  }

  private void refresh() {
    backendsOf(bus.applicationNames());
  }

  private List<AtSpiBackend> backendsOf(List<String> names) {
    List<String> unknown = names.stream().filter(name -> !backends.containsKey(name)).toList();
    if (!unknown.isEmpty()) {
      bus.processIds(unknown).forEach(this::arrive);
      // One may have left between the two calls, when nobody knew it yet.
      Sets.difference(Set.copyOf(unknown), bus.processIds(unknown).keySet()).forEach(this::leave);
    }
    return names.stream().map(backends::get).filter(Objects::nonNull).toList();
  }

  private void arrive(String busName, long pidOnBus) {
    Set<Long> taken = backends.values().stream().map(AtSpiBackend::pid).collect(Collectors.toSet());
    AtSpiBackend backend =
        new AtSpiBackend(this, busName, FlatpakSandbox.applicationBehind(pidOnBus, taken));
    if (backends.putIfAbsent(busName, backend) == null) {
      notifyListeners(NotificationKind.APPLICATION_LAUNCHED, backend);
    }
  }

  private void leave(String busName) {
    AtSpiBackend backend = backends.remove(busName);
    if (backend != null) {
      backend.end();
      notifyListeners(NotificationKind.APPLICATION_TERMINATED, backend);
    }
  }

  private void notifyListeners(NotificationKind kind, AtSpiBackend backend) {
    listeners.forEach(listener -> listener.accept(new BackendEvent(kind, backend.root(), "")));
  }

  private void name(AtSpiBackend backend) {
    try {
      backend.learnName();
    } finally {
      beingNamed.remove(backend);
    }
  }

  private static void awaitBriefly(List<Future<?>> names) {
    Deadline deadline = Deadline.after(NAME_TIMEOUT);
    for (Future<?> name : names) {
      try {
        name.get(deadline.remainingNanos(), TimeUnit.NANOSECONDS);
      } catch (ExecutionException | TimeoutException unanswered) {
        LOG.log(System.Logger.Level.TRACE, "An application has not told its name.", unanswered);
      } catch (InterruptedException interrupt) {
        throw Failures.interrupted("listing applications");
      }
    }
  }

  private final class Router implements SignalReader.Listener {
    @Override
    public void onSignal(AtSpiSignal signal) {
      AtSpiBackend backend = backends.get(signal.source().busName());
      if (backend != null) {
        backend.dispatcher().onSignal(signal);
      } else {
        backends.values().forEach(host -> host.dispatcher().onSignalIfEmbedded(signal));
      }
    }

    @Override
    public void onRegistryChanged() {
      if (!listeners.isEmpty()) {
        refresh();
      }
    }

    @Override
    public void onLeftBus(String busName) {
      leave(busName);
      backends.values().forEach(host -> host.dispatcher().onLeftBus(busName));
    }

    @Override
    public void onSignalsDropped(int count) {
      backends.values().forEach(backend -> backend.dispatcher().onDropped(count));
    }

    @Override
    public void onBusLost() {
      List.copyOf(backends.keySet()).forEach(AtSpiRegistry.this::leave);
    }
  }
}
