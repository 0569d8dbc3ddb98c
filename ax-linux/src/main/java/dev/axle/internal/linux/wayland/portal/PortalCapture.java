package dev.axle.internal.linux.wayland.portal;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.google.common.base.Throwables;
import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.jni.remote.Portal;
import dev.axle.internal.jni.wayland.Compositor;
import dev.axle.internal.linux.window.ScreenCapture;
import dev.axle.model.AxleException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Rect;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.IoFailures;
import dev.axle.model.internal.VerbDeadline;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Takes pictures through the Screenshot portal, which asks the user once. The portal saves each
 * among the user's files, from where it is deleted at once. This holds nothing open between calls.
 */
public final class PortalCapture implements ScreenCapture {
  private static final String NAME = "Screenshot";
  private static final int FIRST_VERSION_THAT_REMEMBERS = 2;

  /** The portal gives its own dialog this long, and then fails with no reason. */
  private static final Duration PORTALS_PATIENCE = Duration.ofSeconds(25);

  private final Map<String, String> environment;

  public PortalCapture(Map<String, String> environment) {
    this.environment = Map.copyOf(environment);
  }

  @Override
  public BufferedImage capture(Rect area) {
    return crop(screen(), area);
  }

  @Override
  public BufferedImage captureUnasked(Rect area) {
    return crop(screenUnasked(), area);
  }

  /** The whole screen, as large as the portal makes it. */
  public BufferedImage screen() {
    return take(permission());
  }

  /** Like {@link #screen}, but fails where that would ask the user. */
  public BufferedImage screenUnasked() {
    ScreenshotPermission permission = permission();
    if (permission == ScreenshotPermission.NOT_ASKED) {
      throw new UnsupportedException(
          "The desktop has not been asked to allow screenshots. Take one, as with `ax screenshot`,"
              + " and allow it in the dialog.");
    }
    return take(permission);
  }

  /** Whether a picture comes with no dialog. Fails if the desktop has no such portal. */
  public boolean isGranted() {
    return permission() == ScreenshotPermission.GRANTED;
  }

  private ScreenshotPermission permission() {
    try (Portal portal = new Portal(environment, Failures::create)) {
      return portal.version(NAME, "") < FIRST_VERSION_THAT_REMEMBERS
          ? ScreenshotPermission.NOT_ASKED
          : ScreenshotPermission.read(environment);
    }
  }

  /** The portal writes its file even if we stop waiting, so another thread stays to delete it. */
  private BufferedImage take(ScreenshotPermission permission) {
    boolean asks = permission == ScreenshotPermission.NOT_ASKED;
    Deadline deadline = VerbDeadline.atMost(Portal.TIME_TO_ANSWER);
    FutureTask<byte[]> picture = new FutureTask<>(this::request);
    Thread thread = new Thread(picture, "axle-screenshot");
    // The JVM must not end before the file is deleted.
    thread.setDaemon(false);
    thread.start();
    try {
      return decode(picture.get(deadline.remainingNanos(), NANOSECONDS));
    } catch (ExecutionException failed) {
      Throwables.throwIfInstanceOf(requireNonNull(failed.getCause()), RuntimeException.class);
      throw new IllegalStateException(failed);
    } catch (InterruptedException interrupted) {
      throw Failures.interrupted("waiting for a screenshot");
    } catch (TimeoutException late) {
      throw unanswered(deadline, asks);
    } finally {
      if (asks) {
        // This takes the dialog off the screen.
        picture.cancel(true);
      }
    }
  }

  private static NotRespondingException unanswered(Deadline deadline, boolean asks) {
    return new NotRespondingException(
        "The Screenshot portal gave no picture in "
            + deadline
            + (asks ? ". Run again and allow screenshots in the desktop's dialog." : "."));
  }

  private byte[] request() {
    Deadline deadline = Deadline.after(Portal.TIME_TO_ANSWER);
    try (Portal portal = new Portal(environment, Failures::create)) {
      Portal.Response response =
          portal
              .request(
                  NAME,
                  NAME,
                  "s",
                  List.of(""),
                  Map.of("interactive", new DbusCall.Variant("b", false)),
                  deadline.remaining())
              .orElseThrow(() -> unanswered(deadline, false));
      if (!response.isSuccess()) {
        throw refusal(Portal.TIME_TO_ANSWER.minus(deadline.remaining()));
      }
      return readAndDelete(response.result("uri", DbusReader::nextString).orElse(""));
    }
  }

  private AxleException refusal(Duration waited) {
    ScreenshotPermission permission = ScreenshotPermission.read(environment);
    if (permission == ScreenshotPermission.REFUSED) {
      return new UnsupportedException(
          "Screenshots were refused in the desktop's dialog, and it remembers that. To be asked"
              + " again, run: "
              + ScreenshotPermission.resetCommand());
    }
    if (permission == ScreenshotPermission.NOT_ASKED && waited.compareTo(PORTALS_PATIENCE) >= 0) {
      return new NotRespondingException(
          "The desktop's request to allow screenshots got no answer in %d s. Run again and allow it in the dialog, or use a private desktop."
              .formatted(waited.toSeconds()));
    }
    // KDE answers "cancelled" also when KWin has failed, so the code tells no cause.
    String hint =
        switch (Compositor.of(environment)) {
          case KWIN -> " KWin takes none without a graphics card.";
          case GNOME ->
              " GNOME may show its dialog only for the application in front: run `ax screenshot` once from the terminal or IDE that runs Axle.";
          case SWAY, OTHER -> "";
        };
    return new UnsupportedException(
        "The Screenshot portal gave no picture, and no reason."
            + hint
            + " Allow it if a dialog asks, or use a private desktop.");
  }

  private static byte[] readAndDelete(String address) {
    Path file = fileAt(address);
    try {
      try {
        return Files.readAllBytes(file);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new AxleException(
          "Cannot read and delete the portal's screenshot %s (%s)."
              .formatted(file, IoFailures.reason(e)));
    }
  }

  /** A back end may leave spaces and the like in the address unescaped. */
  static Path fileAt(String address) {
    String scheme = "file://";
    if (!address.startsWith(scheme + "/")) {
      throw new AxleException("The Screenshot portal named no local file: \"" + address + "\"");
    }
    try {
      return Path.of(URI.create(address));
    } catch (IllegalArgumentException unescaped) {
      return Path.of(address.substring(scheme.length()));
    }
  }

  private static BufferedImage decode(byte[] picture) {
    try {
      // With a plain stream, ImageIO would copy the picture to a temporary file.
      BufferedImage image =
          ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(picture)));
      if (image == null) {
        throw new AxleException("The Screenshot portal's file is not a picture.");
      }
      return image;
    } catch (IOException e) {
      throw new AxleException(
          "The Screenshot portal's picture is damaged (" + e.getMessage() + ").");
    }
  }

  private static BufferedImage crop(BufferedImage screen, Rect area) {
    if (area.x() + area.width() > screen.getWidth()
        || area.y() + area.height() > screen.getHeight()) {
      throw new AxleException(
          "The Screenshot portal's picture is %dx%d, and does not hold %s."
              .formatted(screen.getWidth(), screen.getHeight(), area));
    }
    BufferedImage part = new BufferedImage(area.width(), area.height(), BufferedImage.TYPE_INT_RGB);
    int[] pixels =
        screen.getRGB(area.x(), area.y(), area.width(), area.height(), null, 0, area.width());
    part.setRGB(0, 0, area.width(), area.height(), pixels, 0, area.width());
    return part;
  }
}
