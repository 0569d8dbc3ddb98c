package dev.axle.internal.linux.wayland.gnome.client;

import dev.axle.internal.linux.wayland.gnome.client.AppWindow.Toolkit;
import dev.axle.model.Size;
import java.util.List;
import java.util.Optional;

/**
 * What a toolkit draws around a window, inside its buffer. Neither the toolkit nor GNOME Shell
 * tells it, but the stock themes differ in how much larger they make the buffer.
 *
 * @param content the margins of what the toolkit's coordinates count from
 * @param frame the margins of what a user takes for the window
 */
public record Decoration(Margins content, Margins frame) {
  private static final int WIDEST = 200;
  private static final int WIDEST_QT_BORDER = 8;

  private static final List<Decoration> GTK_4 =
      List.of(
          shadow(Margins.NONE), // Maximized or undecorated.
          shadow(new Margins(14, 12, 14, 17)), // The default theme.
          shadow(new Margins(61, 55, 61, 67)), // Libadwaita.
          shadow(Margins.all(12)), // A shadow that is narrower than the handle for resizing.
          shadow(Margins.all(20))); // Tiled.

  private static final List<Decoration> QT =
      List.of(
          shadow(Margins.NONE),
          new Decoration(new Margins(11, 49, 11, 11), Margins.all(10)), // The plug-in "adwaita".
          new Decoration(new Margins(0, 38, 0, 0), Margins.NONE), // The same, maximized.
          new Decoration(new Margins(3, 30, 3, 3), Margins.NONE)); // The plug-in "bradient".

  /** The stock decoration that gives that window a buffer of that logical size. */
  public static Optional<Decoration> stock(AppWindow window, Size buffer, int slack) {
    return switch (window.toolkit()) {
      case GTK_4 -> GTK_4.stream().filter(each -> each.fits(window, buffer, slack)).findFirst();
      case QT -> QT.stream().filter(each -> each.fits(window, buffer, slack)).findFirst();
      case OTHER ->
          Optional.of(shadow(window.shadow())).filter(each -> each.fits(window, buffer, slack));
    };
  }

  /** The decoration of a window whose frame has been measured, if that tells where it draws. */
  public static Optional<Decoration> measured(
      AppWindow window, Size buffer, Margins frame, int slack) {
    Margins content = frame;
    if (window.toolkit() == Toolkit.QT) {
      // Qt's decorations have a title bar, and one width of border on the other three sides.
      int border = (buffer.width() - frame.width() - window.size().width()) / 2;
      int bottom = frame.bottom() + border;
      int top = buffer.height() - window.size().height() - bottom;
      if (border < 0 || border > WIDEST_QT_BORDER || top < frame.top()) {
        return Optional.empty();
      }
      content = new Margins(frame.left() + border, top, frame.right() + border, bottom);
    }
    return Optional.of(new Decoration(content, frame))
        .filter(each -> each.fits(window, buffer, slack));
  }

  /** Whether some theme could give that window a buffer of that logical size. */
  public static boolean couldFit(AppWindow window, Size buffer) {
    int width = buffer.width() - window.size().width();
    int height = buffer.height() - window.size().height();
    return width >= 0 && width <= WIDEST && height >= 0 && height <= WIDEST;
  }

  private static Decoration shadow(Margins margins) {
    return new Decoration(margins, margins);
  }

  private boolean fits(AppWindow window, Size buffer, int slack) {
    Margins surplus = window.toolkit() == Toolkit.OTHER ? Margins.NONE : content;
    return Math.abs(buffer.width() - surplus.width() - window.size().width()) <= slack
        && Math.abs(buffer.height() - surplus.height() - window.size().height()) <= slack;
  }
}
