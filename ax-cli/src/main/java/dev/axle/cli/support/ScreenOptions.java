package dev.axle.cli.support;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.desktop.DesktopOptions;
import dev.axle.model.SessionType;
import dev.axle.model.internal.text.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a private desktop, as a picocli mixin. */
public final class ScreenOptions {
  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The screen, in pixels; 1280x1024 if not given.")
  private @Nullable String size;

  @Option(
      names = "--layout",
      paramLabel = "L",
      description = "The keyboard layout, such as de or us,ru.")
  private @Nullable String layout;

  @Option(names = "--scale", paramLabel = "N", description = "The scale factor, from 1 to 4.")
  private @Nullable Integer scale;

  @Option(
      names = "--session",
      paramLabel = "S",
      description = "The display server: x11 if not given, or sway, kwin or gnome for Wayland.")
  private @Nullable String session;

  public boolean isGiven() {
    return size != null || layout != null || scale != null || session != null;
  }

  public DesktopOptions options() {
    DesktopOptions options = DesktopOptions.defaults();
    if (size != null) {
      Matcher sides = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})").matcher(size);
      checkArgument(
          sides.matches(),
          "--size takes WIDTHxHEIGHT, such as 1280x1024, not %s.",
          Texts.quoteBriefly(size));
      options =
          options.withSize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    }
    options = session == null ? options : options.withSession(SessionType.parse(session));
    options = scale == null ? options : options.withScale(scale);
    return layout == null ? options : options.withLayout(layout);
  }
}
