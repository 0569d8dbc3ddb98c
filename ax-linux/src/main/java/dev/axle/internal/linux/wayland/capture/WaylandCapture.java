package dev.axle.internal.linux.wayland.capture;

import com.google.common.collect.Comparators;
import dev.axle.internal.jni.wayland.Screencopy;
import dev.axle.internal.jni.wayland.WaylandAddress;
import dev.axle.internal.linux.wayland.portal.PortalCapture;
import dev.axle.internal.linux.window.ScreenCapture;
import dev.axle.model.Rect;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * Takes pictures by screencopy where the compositor offers it, and otherwise through the portal. A
 * private KWin is a window of another compositor, whose screen is copied in its place.
 */
public final class WaylandCapture implements ScreenCapture {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final WaylandAddress screen;
  private final ScreenCapture portal;
  private volatile boolean lacksScreencopy;

  public WaylandCapture(Map<String, String> environment) {
    String outer = environment.getOrDefault(WaylandAddress.SCREEN_VARIABLE, "");
    this.screen = outer.isEmpty() ? WaylandAddress.of(environment) : new WaylandAddress(outer);
    this.portal = new PortalCapture(environment);
  }

  @Override
  public BufferedImage capture(Rect area) {
    return copy(area).orElseGet(() -> portal.capture(area));
  }

  @Override
  public BufferedImage captureUnasked(Rect area) {
    return copy(area).orElseGet(() -> portal.captureUnasked(area));
  }

  private Optional<BufferedImage> copy(Rect area) {
    if (lacksScreencopy) {
      return Optional.empty();
    }
    Failures.checkInterrupt("taking a screenshot");
    Duration timeout =
        Comparators.max(VerbDeadline.atMost(TIMEOUT).remaining(), VerbDeadline.GRACE);
    Optional<int[]> pixels =
        Screencopy.take(
            screen, area.x(), area.y(), area.width(), area.height(), timeout, Failures::create);
    lacksScreencopy = pixels.isEmpty();
    return pixels.map(
        rows -> {
          BufferedImage image =
              new BufferedImage(area.width(), area.height(), BufferedImage.TYPE_INT_RGB);
          image.getRaster().setDataElements(0, 0, area.width(), area.height(), rows);
          return image;
        });
  }
}
