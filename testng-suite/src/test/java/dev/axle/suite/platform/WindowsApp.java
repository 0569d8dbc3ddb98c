package dev.axle.suite.platform;

import com.google.common.collect.ObjectArrays;
import dev.axle.desktop.Launch;
import java.util.List;

/** The application of src/test/apps/windows, whose script lists its traits. */
public final class WindowsApp {
  private WindowsApp() {}

  public static Launch named(String title, String... traits) {
    return Launch.of(command(title, traits));
  }

  static List<String> command(String title, String... traits) {
    return Machine.python("windows/windows.py", ObjectArrays.concat(title, traits));
  }
}
