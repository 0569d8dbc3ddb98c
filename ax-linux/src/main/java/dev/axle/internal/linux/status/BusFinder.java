package dev.axle.internal.linux.status;

import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.linux.protocol.AccessibilityBus;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Finds a desktop's accessibility bus. */
public final class BusFinder {
  private BusFinder() {}

  /** Tries each place in turn, since the first two can name a bus that has ended. */
  public static AccessibilityBus open(Map<String, String> environment, Supplier<Windows> windows) {
    // First, so that a missing library is not taken for a missing bus.
    NativeCore.load(Failures::create);
    Map<String, Supplier<String>> places = new LinkedHashMap<>();
    places.put("AT_SPI_BUS_ADDRESS", () -> environment.getOrDefault("AT_SPI_BUS_ADDRESS", ""));
    places.put("The display", () -> windows.get().rootProperty("AT_SPI_BUS").orElse(""));
    places.put("The session bus", () -> fromSessionBus(environment));
    List<String> failures = new ArrayList<>();
    for (Map.Entry<String, Supplier<String>> place : places.entrySet()) {
      try {
        String address = place.getValue().get();
        if (!address.isEmpty()) {
          return AccessibilityBus.open(address);
        }
      } catch (NoDesktopException | UnsupportedException | NotRespondingException failure) {
        failures.add("\n  " + place.getKey() + ": " + failure.getMessage());
      }
    }
    throw new NoDesktopException(
        "This desktop has no accessibility bus. Install at-spi2-core and log in again, or use a"
            + " private desktop: Desktop.startPrivate() or `ax desktop -- COMMAND`."
            + String.join("", failures));
  }

  private static String fromSessionBus(Map<String, String> environment) {
    return SessionBus.address(environment).map(AccessibilityBus::addressFrom).orElse("");
  }
}
