package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.jni.DisplayProtocol;
import dev.axle.internal.linux.process.Executables;
import dev.axle.internal.linux.toolkit.base.LaunchQuirks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What Chromium, and the programs that are built on it, need when they start. */
public final class ChromiumLaunch implements LaunchQuirks {
  private static final String FLAG = "--force-renderer-accessibility";

  private static final Pattern BROWSERS =
      Pattern.compile(
          "(.*/)?(chromium|chrome|google-chrome|microsoft-edge|brave|vivaldi|opera|electron)"
              + "(-(browser|stable|beta|unstable|dev))*");

  private static final Pattern FLATPAKS =
      Pattern.compile(
          "(app/)?(org\\.chromium\\.Chromium|com\\.(google\\.Chrome|microsoft\\.Edge)(Dev)?"
              + "|com\\.(brave\\.Browser|vivaldi\\.Vivaldi|opera\\.Opera))(/.*)?");

  @Override
  public void enableAccessibility(Map<String, String> environment) {
    environment.put("ACCESSIBILITY_ENABLED", "1");
  }

  @Override
  public List<String> extraArguments(
      String program, List<String> arguments, Map<String, String> environment) {
    List<String> added = new ArrayList<>();
    // Only this flag makes it expose a page from the start. No variable does that.
    if (arguments.stream().noneMatch(word -> word.startsWith(FLAG))) {
      added.add(FLAG);
    }
    // Before version 140 it would choose X11. A hint gives way to the user's files of flags.
    if (DisplayProtocol.of(environment) == DisplayProtocol.WAYLAND
        && !environment.containsKey("ELECTRON_OZONE_PLATFORM_HINT")
        && arguments.stream().noneMatch(word -> word.startsWith("--ozone-platform"))) {
      added.add("--ozone-platform-hint=auto");
    }
    return isChromium(program, environment) ? added : List.of();
  }

  private static boolean isChromium(String program, Map<String, String> environment) {
    return BROWSERS.matcher(program).matches()
        || FLATPAKS.matcher(program).matches()
        || Executables.find(program, environment).filter(ChromiumLaunch::shipsChromium).isPresent();
  }

  /** An Electron application has this file beside its program, or beside its bin folder. */
  private static boolean shipsChromium(Path program) {
    try {
      Path real = program.toRealPath();
      return Files.exists(real.resolveSibling("chrome_100_percent.pak"))
          || Files.exists(real.resolveSibling("../chrome_100_percent.pak"));
    } catch (IOException e) {
      return false;
    }
  }
}
