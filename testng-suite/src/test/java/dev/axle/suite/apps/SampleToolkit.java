package dev.axle.suite.apps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import com.google.common.base.Splitter;
import dev.axle.desktop.Desktop;
import dev.axle.internal.linux.toolkit.base.ToolkitVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The toolkits that Axle is tested on. An application NAME is the folder src/test/apps/NAME, with
 * gtk3.py, gtk4.py, qt.py and index.html, and the class swing.SwingName beside this one. Only the
 * sampler has adwaita.py and quick.py too.
 */
public enum SampleToolkit {
  GTK3("GTK 3"),
  GTK4("GTK 4"),
  ADWAITA("libadwaita"),
  QT5("Qt 5"),
  QT6("Qt 6"),
  QUICK("Qt Quick"),
  SWING("Swing"),
  CHROMIUM("Chromium"),
  FIREFOX("Firefox"),
  WEBKIT("WebKitGTK"),
  /** Only for a JVM that runs on the desktop itself, as InProcessContractTest starts one. */
  IN_PROCESS("Swing in process");

  private static final Path APPS =
      Path.of(System.getProperty("axle.checkout", ".."), "testng-suite/src/test/apps")
          .toAbsolutePath()
          .normalize();
  private static final Path COMMON = APPS.resolve("common");

  private final String title;

  SampleToolkit(String title) {
    this.title = title;
  }

  /** Those of {@link #withSampler} that have the other test applications too. */
  public static List<SampleToolkit> selected() {
    return withSampler().stream()
        .filter(toolkit -> toolkit != ADWAITA && toolkit != QUICK && toolkit != WEBKIT)
        .toList();
  }

  /**
   * Those that -Daxle.toolkits=gtk3,qt6 names. Without it, all that this system is new enough for,
   * and browsers only with axle.test.all.
   */
  public static List<SampleToolkit> withSampler() {
    String names = System.getProperty("axle.toolkits", "");
    if (names.isBlank()) {
      boolean all = Boolean.getBoolean("axle.test.all");
      return Stream.of(values())
          .filter(toolkit -> toolkit != IN_PROCESS && (all || !toolkit.isBrowser()))
          .filter(SampleToolkit::isNewEnough)
          .toList();
    }
    return Splitter.on(',')
        .trimResults()
        .splitToStream(names.toUpperCase(Locale.ROOT))
        .map(SampleToolkit::valueOf)
        .toList();
  }

  /** The selected ones among the candidates, as rows for a data provider. */
  public static Object[][] among(SampleToolkit... candidates) {
    return Stream.of(candidates)
        .filter(selected()::contains)
        .map(toolkit -> new Object[] {toolkit})
        .toArray(Object[][]::new);
  }

  public String title() {
    return title;
  }

  public boolean isBrowser() {
    return this == CHROMIUM || this == FIREFOX || this == WEBKIT;
  }

  /** The version that is installed, such as 4.18. */
  public ToolkitVersion version() {
    return InstalledVersions.of(this);
  }

  /** libadwaita has had dialogs inside a window since 1.5. Qt Quick is tested from 6.8 on. */
  private boolean isNewEnough() {
    return switch (this) {
      case ADWAITA -> version().isAtLeast(1, 5);
      case QUICK -> version().isAtLeast(6, 8);
      default -> true;
    };
  }

  /** Launches this toolkit's form of an application, and returns once it is ready. */
  public TestApp launch(Desktop desktop, String name, String... arguments) {
    if (this == IN_PROCESS) {
      return InProcessApps.launch(desktop, name, arguments);
    }
    return TestApp.launch(desktop, this, program(name, arguments));
  }

  /** Prepares this toolkit's form of an application, such as "sampler" or "rows". */
  public SampleProgram program(String name, String... arguments) {
    Path folder = APPS.resolve(name);
    return switch (this) {
      case GTK3 -> script(folder.resolve("gtk3.py"), arguments);
      case GTK4 -> script(folder.resolve("gtk4.py"), arguments);
      case ADWAITA -> script(folder.resolve("adwaita.py"), arguments);
      case QUICK -> script(folder.resolve("quick.py"), arguments);
      case QT5, QT6 -> script(folder.resolve("qt.py"), arguments);
      case SWING -> swing(CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, name), arguments);
      case IN_PROCESS -> throw new IllegalArgumentException("It is no program. Use launch.");
      case CHROMIUM, FIREFOX, WEBKIT -> page(folder.resolve("index.html"), arguments);
    };
  }

  /** Launches an application's page in a WebKit view of this GTK. */
  public TestApp launchPage(Desktop desktop, String name) {
    return TestApp.launch(desktop, WEBKIT, page(APPS.resolve(name).resolve("index.html")));
  }

  /** Prepares any Python script. It can import what src/test/apps/common holds. */
  public SampleProgram script(Path script, String... arguments) {
    List<String> start =
        new ArrayList<>(
            List.of("env", "PYTHONPATH=" + COMMON, "AXLE_TEST_QT=" + (this == QT5 ? 5 : 6)));
    if (this == QT5) {
      // One script serves both versions, so a launch cannot tell that this one must avoid Wayland.
      start.add("QT_QPA_PLATFORM=xcb");
    }
    start.addAll(List.of(InstalledVersions.PYTHON, "-B", script.toString()));
    return connected(start, arguments);
  }

  /**
   * Prepares this browser, or a WebKit view in this GTK, to show any page. It can import
   * /common/channel.js.
   */
  public SampleProgram page(Path page, String... arguments) {
    try {
      AppLog log = new AppLog();
      Channel server = new PageServer(page.toAbsolutePath().getParent(), COMMON, log);
      String query =
          Stream.of(arguments)
              .map(argument -> "argument=" + URLEncoder.encode(argument, UTF_8))
              .collect(joining("&", arguments.length == 0 ? "" : "?", ""));
      String address = "http://127.0.0.1:" + server.port() + "/" + page.getFileName() + query;
      Path profile = Files.createTempDirectory("axle-profile");
      List<String> command =
          switch (this) {
            case CHROMIUM -> Browsers.chromium(profile, address);
            case FIREFOX -> Browsers.firefox(profile, COMMON, address);
            case WEBKIT, GTK3 -> Browsers.webKit(3, COMMON, address);
            case GTK4 -> Browsers.webKit(4, COMMON, address);
            default -> throw new IllegalArgumentException(title + " shows no page.");
          };
      return new SampleProgram(command, server, log, profile);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SampleProgram swing(String name, String... arguments) {
    return connected(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            SampleToolkit.class.getPackageName() + ".swing.Swing" + name),
        arguments);
  }

  private static SampleProgram connected(List<String> start, String... arguments) {
    try {
      AppLog log = new AppLog();
      Channel channel = new SocketChannel(log);
      List<String> port = List.of("--channel", String.valueOf(channel.port()));
      List<String> command =
          Stream.of(EnglishLocale.commandPrefix(), start, port, Arrays.asList(arguments))
              .flatMap(List::stream)
              .toList();
      return new SampleProgram(command, channel, log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
