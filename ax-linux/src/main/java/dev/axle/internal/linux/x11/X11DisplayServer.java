package dev.axle.internal.linux.x11;

import dev.axle.internal.jni.X11Address;
import dev.axle.internal.linux.display.DisplayServer;
import dev.axle.internal.linux.display.InputTap;
import dev.axle.internal.linux.window.DisplayConnection;
import java.util.Map;
import java.util.Optional;

/** An X server. It has every ability that Axle can use. */
public final class X11DisplayServer implements DisplayServer {
  private final X11Address address;

  /** The server that the environment's {@code DISPLAY} names. */
  public X11DisplayServer(Map<String, String> environment) {
    address = X11Address.of(environment);
  }

  @Override
  public String name() {
    return address.name();
  }

  @Override
  public boolean isSupported() {
    return true;
  }

  @Override
  public DisplayConnection connect() {
    return new X11Connection(address);
  }

  @Override
  public Optional<InputTap> inputTap() {
    return Optional.of((pid, listener) -> X11InputReader.start(address, pid, listener));
  }
}
