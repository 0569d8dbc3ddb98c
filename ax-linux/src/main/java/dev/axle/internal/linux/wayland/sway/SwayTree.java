package dev.axle.internal.linux.wayland.sway;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import dev.axle.internal.linux.window.CompositorWindows.Output;
import dev.axle.internal.linux.window.OutputLayout;
import dev.axle.internal.linux.window.WaylandSurface;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.WindowInfo.Flag;
import dev.axle.model.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** sway's outputs and windows at one moment, read from its answer to {@code get_tree}. */
final class SwayTree {
  private static final String SCRATCHPAD_OUTPUT = "__i3";

  /** The layers in which sway draws, from the bottom up. */
  enum Layer {
    SCRATCHPAD,
    TILED,
    /** What floats above such a window is hidden, except for its dialogs. */
    FULL_SCREEN,
    FLOATING
  }

  /**
   * A window and its place in the tree.
   *
   * @param fullScreenId the container that fills the screen with it, or 0
   */
  record View(JsonNode node, JsonNode parent, Layer layer, int fullScreenId) {
    int id() {
      return node.path("id").asInt();
    }

    /** Whether it floats by itself, and so can take any place and size. */
    boolean floats() {
      return node.path("type").asText().equals("floating_con");
    }

    boolean hasMark(String mark) {
      return Streams.stream(node.path("marks")).anyMatch(each -> each.asText().equals(mark));
    }
  }

  private final List<Output> outputs = new ArrayList<>();
  private final List<View> views = new ArrayList<>();

  SwayTree(JsonNode root) {
    for (JsonNode output : root.path("nodes")) {
      String name = output.path("name").asText();
      boolean isReal = !name.equals(SCRATCHPAD_OUTPUT);
      if (isReal) {
        outputs.add(new Output(name, rect(output, "rect"), output.path("scale").asDouble(1)));
      }
      for (JsonNode workspace : output.path("nodes")) {
        for (JsonNode tiled : workspace.path("nodes")) {
          collect(tiled, workspace, Layer.TILED, 0);
        }
        for (JsonNode floating : workspace.path("floating_nodes")) {
          collect(floating, workspace, isReal ? Layer.FLOATING : Layer.SCRATCHPAD, 0);
        }
      }
    }
    views.sort(Comparator.comparing(View::layer));
  }

  List<Output> outputs() {
    return List.copyOf(outputs);
  }

  OutputLayout layout() {
    return new OutputLayout(outputs);
  }

  Optional<View> view(int id) {
    return views.stream().filter(view -> view.id() == id).findAny();
  }

  /** From the bottom up. */
  List<WindowInfo> windows() {
    OutputLayout layout = layout();
    return views.stream().map(view -> describe(view, layout)).toList();
  }

  private void collect(JsonNode node, JsonNode parent, Layer layer, int fullScreenId) {
    boolean fills = layer != Layer.SCRATCHPAD && node.path("fullscreen_mode").asInt() != 0;
    Layer own = fills ? Layer.FULL_SCREEN : layer;
    int filler = fills ? node.path("id").asInt() : fullScreenId;
    if (node.has("pid")) {
      views.add(new View(node, parent, own, filler));
    }
    for (JsonNode child : node.path("nodes")) {
      collect(child, node, own, filler);
    }
  }

  private WindowInfo describe(View view, OutputLayout layout) {
    JsonNode node = view.node();
    Rect body = body(view);
    Rect inner = rect(node, "window_rect");
    Rect content =
        layout.toScreen(body.x() + inner.x(), body.y() + inner.y(), inner.width(), inner.height());
    int title = hasOwnTitleBar(view) ? rect(node, "deco_rect").height() : 0;
    return new WindowInfo(
        view.id(),
        Math.max(0, node.path("pid").asLong()),
        node.path("name").asText(""),
        content,
        content,
        layout.toScreen(body.x(), body.y() - title, body.width(), body.height() + title),
        ownerOf(node),
        flags(view),
        new WaylandSurface(
            node.path("shell").asText().equals("xwayland"),
            WaylandSurface.Detail.NO_BUFFER,
            layout.scale()));
  }

  /** The window with its border, below any title bar. */
  private static Rect body(View view) {
    Rect body = rect(view.node(), "rect");
    if (!view.floats() || !view.parent().path("layout").asText().equals("stacked")) {
      return body;
    }
    // On a stacked workspace sway takes off a title bar for each floating window.
    int others = view.parent().path("floating_nodes").size() - 1;
    int excess = others * rect(view.node(), "deco_rect").height();
    return new Rect(body.x(), body.y() - excess, body.width(), body.height() + excess);
  }

  /** A row of tabs belongs to the container around the windows. */
  private static boolean hasOwnTitleBar(View view) {
    String layout = view.parent().path("layout").asText();
    return view.floats() || !(layout.equals("tabbed") || layout.equals("stacked"));
  }

  /** sway tells the owner only of an X11 dialog, and by its X11 id. */
  private int ownerOf(JsonNode node) {
    long owner = node.path("window_properties").path("transient_for").asLong();
    return views.stream()
        .filter(view -> owner != 0 && view.node().path("window").asLong() == owner)
        .mapToInt(View::id)
        .findAny()
        .orElse(0);
  }

  private static Set<Flag> flags(View view) {
    JsonNode node = view.node();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (node.path("visible").asBoolean()) {
      flags.add(Flag.SHOWING);
    }
    if (node.path("focused").asBoolean()) {
      flags.add(Flag.ACTIVE);
    }
    if (node.path("window_properties").path("window_type").asText().equals("splash")) {
      flags.add(Flag.SPLASH);
    }
    if (!view.floats()) {
      flags.add(Flag.MAXIMIZED);
    }
    flags.addAll(
        switch (view.layer()) {
          case SCRATCHPAD -> Set.of(Flag.MINIMIZED);
          case TILED -> Set.of(Flag.KEPT_BELOW);
          case FULL_SCREEN -> Set.of(Flag.FULL_SCREEN, Flag.KEPT_BELOW);
          case FLOATING -> Set.<Flag>of();
        });
    return flags;
  }

  private static Rect rect(JsonNode node, String name) {
    JsonNode rect = node.path(name);
    return new Rect(
        rect.path("x").asInt(),
        rect.path("y").asInt(),
        Math.max(0, rect.path("width").asInt()),
        Math.max(0, rect.path("height").asInt()));
  }
}
