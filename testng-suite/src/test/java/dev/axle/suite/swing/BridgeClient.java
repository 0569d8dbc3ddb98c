package dev.axle.suite.swing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Streams;
import dev.axle.desktop.App;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** What pyatspi, a client that shares no code with Axle, sees of an application. */
record BridgeClient(List<JsonNode> lines) {
  /** With an element's name and an action, it also performs that and hears what follows. */
  static BridgeClient of(App app, String... nameAndAction) {
    List<String> command = new ArrayList<>(List.of("/usr/bin/python3", "-B"));
    command.add(
        System.getProperty("axle.checkout") + "/testng-suite/src/test/apps/peers/bridge_client.py");
    command.add(String.valueOf(app.pid()));
    command.addAll(List.of(nameAndAction));
    List<JsonNode> lines = new ArrayList<>();
    for (String line : DesktopJvm.output(app.desktop().environment(), command)) {
      try {
        if (line.startsWith("{")) {
          lines.add(new ObjectMapper().readTree(line));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new BridgeClient(lines);
  }

  /** The last of that name, so a field and not its label. */
  JsonNode element(String name) {
    return lines.stream()
        .filter(line -> line.has("role") && line.get("name").asText().equals(name))
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new AssertionError("pyatspi sees no " + name + " in " + lines));
  }

  String text(String name, String field) {
    return element(name).get(field).asText();
  }

  List<String> list(String name, String field) {
    return Streams.stream(element(name).get(field)).map(JsonNode::asText).toList();
  }

  /** Each as its type and its sender's name, without the renaming of the window that ends them. */
  List<String> events() {
    return lines.stream()
        .filter(line -> line.has("event") && !line.get("name").asText().startsWith("Described"))
        .map(line -> line.get("event").asText() + " " + line.get("name").asText())
        .toList();
  }
}
