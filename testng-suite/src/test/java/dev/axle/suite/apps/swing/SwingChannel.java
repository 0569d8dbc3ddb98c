package dev.axle.suite.apps.swing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.SwingUtilities;

/** The line to the test: a loopback connection given --channel PORT, else the standard streams. */
final class SwingChannel {
  private final boolean connected;
  private final List<String> arguments;
  private final BufferedReader input;
  private final PrintWriter output;

  SwingChannel(String... words) throws IOException {
    connected = words.length > 1 && words[0].equals("--channel");
    arguments = List.of(words).subList(connected ? 2 : 0, words.length);
    if (connected) {
      Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(words[1]));
      socket.setTcpNoDelay(true);
      input = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      output = new PrintWriter(socket.getOutputStream(), true, UTF_8);
    } else {
      input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      output = new PrintWriter(System.out, true, UTF_8);
    }
  }

  List<String> arguments() {
    return arguments;
  }

  void log(String line) {
    output.println(line);
  }

  /** Logs "ready", then hands each command's name and rest to the event thread, until the end. */
  void serve(BiConsumer<String, String> commands) {
    SwingUtilities.invokeLater(() -> log("ready"));
    input.lines().forEach(line -> SwingUtilities.invokeLater(() -> run(line, commands)));
    if (connected) {
      Runtime.getRuntime().halt(0);
    }
  }

  private void run(String line, BiConsumer<String, String> commands) {
    if (!line.equals("ping")) {
      String[] nameAndRest = line.split(" ", 2);
      commands.accept(nameAndRest[0], nameAndRest.length > 1 ? nameAndRest[1] : "");
    }
    log("done " + line);
  }
}
