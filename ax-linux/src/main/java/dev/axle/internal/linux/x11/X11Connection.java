package dev.axle.internal.linux.x11;

import dev.axle.internal.jni.X11Address;
import dev.axle.internal.jni.x11.NativeWindow.Area;
import dev.axle.internal.jni.x11.WindowConnection;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.window.Overlay;
import dev.axle.internal.linux.window.ScreenCapture;
import dev.axle.internal.linux.window.WindowDriver;
import dev.axle.internal.linux.window.WindowMover;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Size;
import dev.axle.model.internal.Failures;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** One connection to an X server, which its windows, capture and overlay share. */
final class X11Connection implements DisplayConnection {
  private final WindowConnection connection;
  private final X11Windows windows;

  X11Connection(X11Address address, boolean mayBeXwayland) {
    connection = WindowConnection.open(address, Failures::create);
    try {
      if (!mayBeXwayland) {
        connection.checkWholeDesktop(address);
      }
    } catch (RuntimeException failure) {
      connection.close();
      throw failure;
    }
    windows = new X11Windows(address, connection);
  }

  @Override
  public Size screenSize() {
    Area screen = connection.screen();
    return new Size(screen.width(), screen.height());
  }

  @Override
  public List<Rect> monitors() {
    return connection.monitors().stream()
        .map(area -> new Rect(area.x(), area.y(), area.width(), area.height()))
        .toList();
  }

  @Override
  public Optional<WindowDriver> windows() {
    return Optional.of(windows);
  }

  @Override
  public Optional<WindowMover> mover() {
    return Optional.of(windows);
  }

  @Override
  public Optional<ScreenCapture> capture() {
    return Optional.of(this::readPixels);
  }

  @Override
  public Optional<Overlay> overlay() {
    return Optional.of(this::outline);
  }

  @Override
  public Optional<String> property(String name) {
    return Optional.of(connection.rootText(name)).filter(text -> !text.isEmpty());
  }

  @Override
  public void close() {
    connection.close();
  }

  private BufferedImage readPixels(Rect area) {
    BufferedImage image =
        new BufferedImage(area.width(), area.height(), BufferedImage.TYPE_INT_RGB);
    image
        .getRaster()
        .setDataElements(0, 0, area.width(), area.height(), connection.capture(toNative(area)));
    return image;
  }

  private Registration outline(Rect area, int thickness, int colour) {
    int outline = connection.outline(toNative(area), thickness, colour);
    AtomicBoolean shown = new AtomicBoolean(true);
    return () -> {
      try {
        if (shown.getAndSet(false)) {
          connection.removeOutline(outline);
        }
      } catch (NoDesktopException | IllegalStateException gone) {
        // It went with the connection.
      }
    };
  }

  private static Area toNative(Rect area) {
    return new Area(area.x(), area.y(), area.width(), area.height());
  }
}
