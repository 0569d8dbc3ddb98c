package dev.axle.internal.linux.x11;

import com.google.common.base.Suppliers;
import dev.axle.internal.jni.DisplayProtocol;
import dev.axle.internal.jni.X11Address;
import dev.axle.internal.linux.display.DisplayServer;
import dev.axle.internal.linux.display.InputTap;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.model.NoDesktopException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.UnsupportedException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An X server. It has every ability that Axle can use, unless it is the Xwayland of a compositor
 * that Axle cannot reach.
 */
public final class X11DisplayServer implements DisplayServer {
  private final X11Address address;
  private final boolean isInWaylandSession;
  private final Supplier<Boolean> supported = Suppliers.memoize(this::acceptsAxle);

  /** The server that the environment's {@code DISPLAY} names. */
  public X11DisplayServer(Map<String, String> environment) {
    address = X11Address.of(environment);
    isInWaylandSession = DisplayProtocol.of(environment) == DisplayProtocol.WAYLAND;
  }

  @Override
  public String name() {
    return address.name();
  }

  @Override
  public boolean isSupported() {
    return supported.get();
  }

  @Override
  public DisplayConnection connect() {
    return new X11Connection(address, isInWaylandSession);
  }

  private boolean acceptsAxle() {
    try {
      connect().close();
      return true;
    } catch (UnsupportedException xwayland) {
      return false;
    } catch (NoDesktopException | NotRespondingException e) {
      return true; // Its next use reports that.
    }
  }

  @Override
  public Optional<InputTap> inputTap() {
    return Optional.of((pid, listener) -> X11InputReader.start(address, pid, listener));
  }
}
