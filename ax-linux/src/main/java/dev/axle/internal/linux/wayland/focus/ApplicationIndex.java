package dev.axle.internal.linux.wayland.focus;

import dev.axle.internal.linux.process.FlatpakSandbox;
import dev.axle.internal.linux.protocol.AccessibilityBus;
import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.model.NoDesktopException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds a process's connection to the accessibility bus. */
final class ApplicationIndex implements AutoCloseable {
  private static final Duration ANSWER_TIME = Duration.ofSeconds(1);

  private final Supplier<AccessibilityBus> opener;
  private final Map<Long, AppConnection> byProcess = new HashMap<>();
  private @Nullable AccessibilityBus bus;
  private boolean closed;

  ApplicationIndex(Supplier<AccessibilityBus> opener) {
    this.opener = opener;
  }

  /** Empty if the process has no tree, or the desktop no bus. Input needs neither. */
  synchronized Optional<AppConnection> find(long pid) {
    if (!closed && !byProcess.containsKey(pid)) {
      try {
        bus = bus == null ? opener.get() : bus;
        list(bus);
      } catch (NoDesktopException noBus) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(byProcess.get(pid));
  }

  @Override
  public synchronized void close() {
    closed = true;
    byProcess.clear();
    if (bus != null) {
      bus.close();
    }
  }

  private void list(AccessibilityBus open) {
    List<String> names = open.applicationNames();
    byProcess.clear();
    Set<Long> taken = new HashSet<>();
    open.processIds(names)
        .forEach(
            (name, onBus) -> {
              long pid = FlatpakSandbox.applicationBehind(onBus, taken);
              taken.add(pid);
              byProcess.put(
                  pid, new AppConnection(open, name, () -> ANSWER_TIME, () -> "Process " + pid));
            });
  }
}
