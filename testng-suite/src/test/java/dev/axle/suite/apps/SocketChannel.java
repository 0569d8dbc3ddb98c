package dev.axle.suite.apps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A loopback port that one application connects to. */
final class SocketChannel implements Channel {
  private final ServerSocket server;
  private volatile Socket connection;

  SocketChannel(AppLog log) throws IOException {
    server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    Thread reader = new Thread(() -> copyTo(log), "application log");
    reader.setDaemon(true);
    reader.start();
  }

  private void copyTo(AppLog log) {
    try (Socket socket = server.accept()) {
      socket.setTcpNoDelay(true);
      connection = socket;
      new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
          .lines()
          .forEach(log::add);
      log.add("disconnected");
    } catch (IOException | UncheckedIOException e) {
      log.add("disconnected");
    }
  }

  @Override
  public int port() {
    return server.getLocalPort();
  }

  @Override
  public void send(String command) {
    try {
      connection.getOutputStream().write((command + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("The application has ended", e);
    }
  }

  @Override
  public void close() {
    try (server) {
      if (connection != null) {
        connection.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
