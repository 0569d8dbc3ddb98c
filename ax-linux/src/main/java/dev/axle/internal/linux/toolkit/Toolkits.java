package dev.axle.internal.linux.toolkit;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.axle.internal.jni.DbusReader;
import dev.axle.internal.linux.protocol.Api;
import dev.axle.internal.linux.protocol.Question;
import dev.axle.internal.linux.protocol.Remote;
import dev.axle.internal.linux.tree.Toolkit;
import dev.axle.internal.linux.tree.Widget;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Tells which toolkit draws an application. */
public final class Toolkits {
  private static final Question<String> NAME =
      Api.APPLICATION.property("ToolkitName", DbusReader::nextString);
  private static final Question<String> VERSION =
      Api.APPLICATION.property("Version", DbusReader::nextString);

  private Toolkits() {}

  static int minorVersion(Remote root) {
    String minor = Iterables.get(Splitter.on('.').split(root.ask(VERSION, "")), 1, "");
    return Objects.requireNonNullElse(Ints.tryParse(minor), 0);
  }

  /** One that is not known here is taken to follow the specification. */
  public static Toolkit of(Remote root) {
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
