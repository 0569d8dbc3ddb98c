package dev.axle.model.internal.html;

import dev.axle.model.Rect;
import java.util.Base64;
import java.util.Locale;

/** Screenshots inside a page, with outlines that scale with them. */
public final class HtmlImages {
  private HtmlImages() {}

  /** A PNG image with {@code overlays}, such as elements of class {@code outline}, on top. */
  public static Html picture(byte[] png, String alternativeText, Html overlays) {
    return Html.of(
        "<div class=\"picture\"><img alt=\"{}\" src=\"data:image/png;base64,{}\">{}</div>",
        alternativeText,
        Base64.getEncoder().encodeToString(png),
        overlays);
  }

  /** The style attribute that puts an overlay on {@code frame}, in a picture of {@code area}. */
  public static String place(Rect frame, Rect area) {
    Rect visible = frame.intersection(area);
    return String.format(
        Locale.ROOT,
        "left:%.3f%%;top:%.3f%%;width:%.3f%%;height:%.3f%%",
        100.0 * (visible.x() - (double) area.x()) / area.width(),
        100.0 * (visible.y() - (double) area.y()) / area.height(),
        100.0 * visible.width() / area.width(),
        100.0 * visible.height() / area.height());
  }
}
