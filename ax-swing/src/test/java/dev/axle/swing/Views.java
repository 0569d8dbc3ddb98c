package dev.axle.swing;

import dev.axle.model.Element;
import dev.axle.model.Notification;
import dev.axle.model.NotificationKind;
import dev.axle.model.Query;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Small views for tests, and the way to the event thread. */
final class Views {
  static final Duration PATIENCE = Duration.ofSeconds(30);

  private Views() {}

  static JPanel panel(Component... children) {
    JPanel panel = new JPanel();
    Stream.of(children).forEach(panel::add);
    return panel;
  }

  static JComponent canvas() {
    JComponent canvas =
        new JComponent() {
          @Override
          protected void paintComponent(Graphics graphics) {
            graphics.fillOval(0, 0, 10, 10);
          }
        };
    canvas.setPreferredSize(new Dimension(200, 100));
    return canvas;
  }

  static void onEventThread(Runnable work) {
    CompletableFuture.runAsync(work, EventQueue::invokeLater).join();
  }

  static Element find(Element scope, String selector) {
    return scope.search(Query.parse(selector));
  }

  static List<String> titles(List<Element> elements) {
    return elements.stream().map(Element::title).toList();
  }

  static Notification hear(Element source, NotificationKind kind, Runnable cause) {
    return source.awaitNotification(kind, any -> true, PATIENCE, () -> onEventThread(cause));
  }
}
