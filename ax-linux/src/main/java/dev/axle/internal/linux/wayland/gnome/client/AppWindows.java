package dev.axle.internal.linux.wayland.gnome.client;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.axle.internal.linux.process.FlatpakSandbox;
import dev.axle.internal.linux.protocol.AccessibilityBus;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the top-level windows of all applications, side by side. One that does not answer holds up
 * one reading; after that its last answer stands until it speaks again. Not safe under threads.
 */
public final class AppWindows implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final AccessibilityBus bus;
  private final long shellPid;
  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("axle-gnome-%d").build());

  public AppWindows(AccessibilityBus bus, long shellPid) {
    this.bus = bus;
    this.shellPid = shellPid;
  }

  public List<AppWindow> read() {
    followRegistry();
    List<Source> applications =
        sources.values().stream().filter(each -> each.reader.pid() != shellPid).toList();
    applications.forEach(Source::begin);
    Deadline deadline = Deadline.after(PATIENCE);
    List<AppWindow> all = new ArrayList<>();
    applications.forEach(each -> all.addAll(each.finish(deadline)));
    return all;
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  private void followRegistry() {
    List<String> names = bus.applicationNames();
    sources.keySet().retainAll(names);
    List<String> added = names.stream().filter(name -> !sources.containsKey(name)).toList();
    if (added.isEmpty()) {
      return;
    }
    Set<Long> taken = new HashSet<>();
    sources.values().forEach(each -> taken.add(each.reader.pid()));
    bus.processIds(added)
        .forEach(
            (name, onBus) -> {
              long pid = FlatpakSandbox.applicationBehind(onBus, taken);
              taken.add(pid);
              sources.put(name, new Source(new AppWindowReader(bus, name, pid)));
            });
  }

  private final class Source {
    final AppWindowReader reader;
    private @Nullable Future<List<AppWindow>> reading;
    private List<AppWindow> last = List.of();
    private boolean isSilent;

    Source(AppWindowReader reader) {
      this.reader = reader;
    }

    void begin() {
      // A reading that is left over may be old, but shows whether the application answers again.
      if (reading != null && reading.isDone()) {
        finish(Deadline.after(Duration.ZERO));
      }
      if (reading == null) {
        reading = threads.submit(reader::read);
      }
    }

    List<AppWindow> finish(Deadline deadline) {
      try {
        if (reading != null) {
          last = reading.get(isSilent ? 0 : deadline.remainingNanos(), NANOSECONDS);
          isSilent = false;
          reading = null;
        }
      } catch (TimeoutException silence) {
        isSilent = true;
      } catch (InterruptedException e) {
        throw Failures.interrupted("reading the applications' windows");
      } catch (ExecutionException failure) {
        reading = null;
        noteFailure(failure);
      }
      return isSilent ? last.stream().map(AppWindow::asStale).toList() : last;
    }

    private void noteFailure(ExecutionException failure) {
      Throwable cause = failure.getCause();
      if (cause instanceof ElementGoneException) {
        last = List.of();
      } else if (cause instanceof NotRespondingException) {
        isSilent = true;
      } else {
        Throwables.throwIfUnchecked(cause == null ? failure : cause);
        throw new IllegalStateException(failure);
      }
    }
  }
}
