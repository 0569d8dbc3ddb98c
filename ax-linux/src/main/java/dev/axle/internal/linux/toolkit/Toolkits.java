package dev.axle.internal.linux.toolkit;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.Toolkit;
import dev.axle.internal.linux.tree.Widget;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Tells which toolkit draws an application. */
public final class Toolkits {
  private static final AtSpiCall<String> NAME =
      AtSpiInterface.APPLICATION.property("ToolkitName", DbusReader::nextString);
  private static final AtSpiCall<String> VERSION =
      AtSpiInterface.APPLICATION.property("Version", DbusReader::nextString);

  private Toolkits() {}

  static int minorVersion(RemoteObject root) {
    String minor = Iterables.get(Splitter.on('.').split(root.ask(VERSION, "")), 1, "");
    return Objects.requireNonNullElse(Ints.tryParse(minor), 0);
  }

  /** One that is not known here is taken to follow the specification. */
  public static Toolkit of(RemoteObject root) {
    root.want(VERSION);
    root.wantName();
    String name = root.ask(NAME, "");
    String major = Splitter.on('.').splitToList(root.ask(VERSION, "")).get(0);
    if (name.equals("VCL") || root.name().equals("soffice")) {
      return new Toolkit("LibreOffice", LibreOffice::new);
    }
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "gtk", "gail" ->
          new Toolkit("GTK " + major, Set.of("2", "3").contains(major) ? Gtk3::new : Gtk4::new);
      case "qt" -> new Toolkit("Qt " + major, Qt::new);
      case "chromium" -> new Toolkit("Chromium", Chromium::new);
      case "gecko" -> new Toolkit("Firefox", Firefox::new);
      case "j2se-access-bridge" -> new Toolkit("Swing", Swing::new);
      default -> new Toolkit(name.isEmpty() ? "an unknown toolkit" : name, Widget::new);
    };
  }
}
