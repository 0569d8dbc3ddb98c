package dev.axle.internal.linux.atspi;

import com.google.common.collect.Sets;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.tree.Notices;
import dev.axle.internal.linux.tree.Notices.Notice;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.NotificationKind;
import dev.axle.model.internal.backend.BackendEvent;
import dev.axle.model.internal.backend.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes notifications from events, and from changes that no event tells. Not thread-safe. */
final class NotificationBuilder {
  private static final int MOST_REMEMBERED = 4_096;

  /** Toolkits tell these in several ways at once, so each is passed on only if it is news. */
  private static final Set<NotificationKind> TOLD_ONCE =
      Set.of(
          NotificationKind.ELEMENT_CREATED,
          NotificationKind.ELEMENT_DESTROYED,
          NotificationKind.MENU_OPENED,
          NotificationKind.MENU_CLOSED);

  private final AtSpiBackend backend;
  private final WindowChangeDetector windows;
  private final ChangePoller silent;

  private final Map<Node, NotificationKind> lastTold = new HashMap<>();

  NotificationBuilder(AtSpiBackend backend) {
    this.backend = backend;
    this.windows = new WindowChangeDetector(backend);
    this.silent = new ChangePoller(backend);
  }

  /** The notifications of each event. */
  List<List<BackendEvent>> translate(List<AtSpiSignal> signals, Set<NotificationKind> wanted) {
    if (signals.isEmpty()) {
      return List.of();
    }
    View view = backend.view();
    Set<NotificationKind> heard = withCounterparts(wanted);
    boolean wantsOwn = wanted.stream().anyMatch(NotificationKind::isCustom);
    List<List<Notice>> notices = view.each(signals, signal -> hear(view, signal, heard, wantsOwn));
    silent.meet(view, signals, wanted);
    List<List<BackendEvent>> events = new ArrayList<>();
    for (List<Notice> ofOneSignal : notices) {
      List<BackendEvent> news = new ArrayList<>();
      for (Notice notice : ofOneSignal) {
        addIfNews(
            new BackendEvent(notice.kind(), backend.nodeOf(notice.sender()), notice.detail()),
            news);
      }
      events.add(news);
    }
    return events;
  }

  /** What has changed, unannounced, since the last comparison. */
  List<BackendEvent> compare(Set<NotificationKind> wanted, boolean thoroughly) {
    List<BackendEvent> events = new ArrayList<>(windows.compare(wanted));
    silent.compare(wanted, thoroughly).forEach(event -> addIfNews(event, events));
    return events;
  }

  /** Notes how things stand, for the kinds that are wanted from now on. */
  void takeBaseline(Set<NotificationKind> wanted, Set<NotificationKind> added) {
    lastTold.clear();
    windows.compare(Sets.union(wanted, added));
    silent.discover(added);
  }

  List<BackendEvent> closeAllWindows() {
    return windows.closeAll();
  }

  private static List<Notice> hear(
      View view, AtSpiSignal signal, Set<NotificationKind> wanted, boolean wantsOwn) {
    Widget source = view.widget(signal.source());
    Notices out = new Notices(wanted);
    source.hear(signal, out);
    if (wantsOwn) {
      out.add(NotificationKind.custom(signal.type()), source, signal.detail());
      if (!signal.detail().isEmpty()) {
        out.add(NotificationKind.custom(signal.type() + ":" + signal.detail()), source);
      }
    }
    return out.list();
  }

  private static Set<NotificationKind> withCounterparts(Set<NotificationKind> wanted) {
    Set<NotificationKind> heard = new HashSet<>(wanted);
    if (wanted.contains(NotificationKind.MENU_OPENED)
        || wanted.contains(NotificationKind.MENU_CLOSED)) {
      heard.addAll(List.of(NotificationKind.MENU_OPENED, NotificationKind.MENU_CLOSED));
      heard.add(NotificationKind.ELEMENT_DESTROYED);
    }
    if (heard.contains(NotificationKind.ELEMENT_DESTROYED)
        || heard.contains(NotificationKind.ELEMENT_CREATED)) {
      heard.addAll(List.of(NotificationKind.ELEMENT_CREATED, NotificationKind.ELEMENT_DESTROYED));
    }
    return heard;
  }

  private void addIfNews(BackendEvent event, List<BackendEvent> news) {
    NotificationKind kind = event.kind();
    if (TOLD_ONCE.contains(kind)) {
      if (lastTold.size() > MOST_REMEMBERED) {
        lastTold.clear();
      }
      NotificationKind last = lastTold.put(event.sender(), kind);
      if (kind.equals(last)) {
        return;
      }
      if (kind.equals(NotificationKind.ELEMENT_DESTROYED)
          && NotificationKind.MENU_OPENED.equals(last)) {
        news.add(new BackendEvent(NotificationKind.MENU_CLOSED, event.sender(), ""));
      }
    }
    news.add(event);
  }
}
