package dev.axle.suite.apps;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Serves a page's folder on loopback, takes its posts to /log and streams it /commands. */
final class PageServer implements Channel {
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

  private final HttpServer server;
  private volatile OutputStream commands;

  PageServer(Path folder, Path common, AppLog log) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", exchange -> serveFile(folder, exchange));
    server.createContext("/common/", exchange -> serveFile(common, exchange));
    server.createContext("/commands", this::openCommands);
    server.createContext(
        "/log",
        exchange -> {
          try (exchange) {
            log.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(204, -1);
          }
        });
    server.start();
  }

  private static void serveFile(Path folder, HttpExchange exchange) throws IOException {
    try (exchange) {
      String name =
          exchange
              .getRequestURI()
              .getPath()
              .substring(exchange.getHttpContext().getPath().length());
      Path file = folder.resolve(name).normalize();
      if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      String type = TYPES.getOrDefault(MoreFiles.getFileExtension(file), "text/plain");
      exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
      exchange.sendResponseHeaders(200, Files.size(file));
      Files.copy(file, exchange.getResponseBody());
    }
  }

  private void openCommands(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
    exchange.sendResponseHeaders(200, 0);
    commands = exchange.getResponseBody();
    write(": open\n\n");
  }

  @Override
  public int port() {
    return server.getAddress().getPort();
  }

  @Override
  public void send(String command) {
    write("data: " + command + "\n\n");
  }

  private void write(String event) {
    try {
      commands.write(event.getBytes(UTF_8));
      commands.flush();
    } catch (IOException e) {
      throw new UncheckedIOException("The page has been closed", e);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
