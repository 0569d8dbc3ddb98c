package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.wayland.Compositor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads the locks from a Mutter session that is never started, and the layout from the top bar. */
final class GnomeKeyboardState implements KeyboardState {
  private static final DbusCall ACCESSIBILITY_BUS =
      new DbusCall("org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress", "", List.of());

  private final DesktopBus bus;
  private final GnomeLayouts layouts;
  private @Nullable MutterSession session;
  private @Nullable InputSourceIndicator indicator;

  // The shell makes new labels whenever the list of sources changes.
  private List<String> knownLabelIds = List.of();
  private Optional<List<String>> knownLayouts = Optional.empty();

  GnomeKeyboardState(Map<String, String> environment, FailureFactory failures) {
    bus = DesktopBus.open(environment, Compositor.GNOME.title(), failures);
    layouts = new GnomeLayouts(environment, bus);
  }

  @Override
  public OptionalInt activeLayout() {
    if (indicator == null) {
      String address = bus.read(ACCESSIBILITY_BUS, DbusReader::nextString);
      indicator = new InputSourceIndicator(bus.openAt(address, Compositor.GNOME.title()));
    }
    DbusCall shell = DbusCall.toBus("GetConnectionUnixProcessID", "org.gnome.Shell");
    return indicator
        .read(bus.read(shell, DbusReader::nextInt))
        .map(this::placeOf)
        .orElse(OptionalInt.empty());
  }

  private OptionalInt placeOf(InputSourceIndicator.Sources sources) {
    if (knownLayouts.isEmpty() || !sources.labelIds().equals(knownLabelIds)) {
      knownLayouts = layouts.of(sources.labelIds());
      knownLabelIds = sources.labelIds();
    }
    return knownLayouts
        .map(all -> GnomeLayouts.place(all, sources.active()))
        .orElse(OptionalInt.empty());
  }

  @Override
  public boolean isCapsLockOn() {
    return isOn("CapsLockState");
  }

  @Override
  public boolean isNumLockOn() {
    return isOn("NumLockState");
  }

  private boolean isOn(String lock) {
    // Mutter ends every session when the screen locks.
    Boolean isOn =
        session == null ? null : bus.call(session.property(lock)).read(DbusReader::nextBoolean);
    if (isOn != null) {
      return isOn;
    }
    session = new MutterSession(bus);
    return bus.read(session.property(lock), DbusReader::nextBoolean);
  }

  @Override
  public void close() {
    bus.close();
    if (indicator != null) {
      indicator.close();
    }
  }
}
