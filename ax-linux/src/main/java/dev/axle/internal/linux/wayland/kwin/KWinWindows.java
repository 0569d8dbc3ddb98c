package dev.axle.internal.linux.wayland.kwin;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.Streams.stream;
import static dev.axle.internal.linux.wayland.kwin.KWinScript.request;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.axle.internal.linux.window.CompositorWindows;
import dev.axle.internal.linux.window.OutputLayout;
import dev.axle.internal.linux.window.WaylandSurface;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.WindowMover;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** KWin's windows. Every call asks KWin, so no answer is older than the call. */
public final class KWinWindows implements CompositorWindows, WindowMover {
  private final Map<String, String> environment;
  private @Nullable KWinScript script;
  private boolean isClosed;

  /** Connects to the KWin of that environment on first use. */
  public KWinWindows(Map<String, String> environment) {
    this.environment = Map.copyOf(environment);
  }

  @Override
  public List<Output> outputs() {
    return outputsIn(script().ask(request("outputs")));
  }

  @Override
  public List<WindowInfo> stacking() {
    return windowsIn(script().ask(request("list")));
  }

  @Override
  public Optional<WindowInfo> topAt(Point point) {
    OutputLayout layout = layout();
    return windowsIn(
            script()
                .ask(request("at").put("x", layout.layoutX(point)).put("y", layout.layoutY(point))))
        .stream()
        .findFirst();
  }

  @Override
  public void activate(int id) {
    perform("activate", id);
  }

  @Override
  public void raise(int id) {
    perform("raise", id);
  }

  @Override
  public void minimize(int id) {
    perform("minimize", id);
  }

  @Override
  public void askToClose(int id) {
    perform("close", id);
  }

  @Override
  public Optional<WindowMover> mover() {
    return Optional.of(this);
  }

  @Override
  public void move(WindowInfo window, Point corner) {
    OutputLayout layout = layout();
    script()
        .ask(
            request("move")
                .put("id", window.id())
                .put("x", layout.layoutX(corner))
                .put("y", layout.layoutY(corner)));
  }

  @Override
  public void resize(WindowInfo window, Size size) {
    double scale = layout().scale();
    script()
        .ask(
            request("resize")
                .put("id", window.id())
                .put("width", size.width() / scale)
                .put("height", size.height() / scale));
  }

  @Override
  public void unmaximize(int id) {
    perform("unmaximize", id);
  }

  @Override
  public void leaveFullScreen(int id) {
    perform("leaveFullScreen", id);
  }

  @Override
  public ChangeSignal watch() {
    return script().watch();
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    if (script != null) {
      script.close();
    }
  }

  private synchronized KWinScript script() {
    checkState(!isClosed, "The desktop is closed.");
    if (script == null) {
      script = KWinScript.start(environment);
    }
    return script;
  }

  private void perform(String verb, int id) {
    script().ask(request(verb).put("id", id));
  }

  private OutputLayout layout() {
    return new OutputLayout(outputs());
  }

  private static List<Output> outputsIn(JsonNode answer) {
    return stream(answer.path("outputs")).map(KWinWindows::toOutput).toList();
  }

  private static Output toOutput(JsonNode output) {
    JsonNode box = output.path("box");
    return new Output(
        output.path("name").asText(),
        new Rect(
            box.path(0).asInt(), box.path(1).asInt(), box.path(2).asInt(), box.path(3).asInt()),
        output.path("scale").asDouble());
  }

  private static List<WindowInfo> windowsIn(JsonNode answer) {
    OutputLayout layout = new OutputLayout(outputsIn(answer));
    return stream(answer.path("windows")).map(window -> toInfo(window, layout)).toList();
  }

  private static WindowInfo toInfo(JsonNode window, OutputLayout layout) {
    return new WindowInfo(
        window.path("id").asInt(),
        window.path("pid").asLong(),
        window.path("title").asText(),
        toScreen(window.path("buffer"), layout),
        toScreen(window.path("client"), layout),
        toScreen(window.path("frame"), layout),
        window.path("parent").asInt(),
        stream(window.path("flags"))
            .map(flag -> WindowInfo.Flag.valueOf(flag.asText()))
            .collect(toSet()),
        new WaylandSurface(
            window.path("x11").asBoolean(), WaylandSurface.Detail.ALL, layout.scale()));
  }

  private static Rect toScreen(JsonNode box, OutputLayout layout) {
    return layout.toScreen(
        box.path(0).asDouble(),
        box.path(1).asDouble(),
        box.path(2).asDouble(),
        box.path(3).asDouble());
  }
}
