package dev.axle.internal.linux.toolkit.webkit;

import dev.axle.internal.linux.protocol.AppConnection;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.web.WebProfile;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.ToolkitProfile;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.NotificationKind;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** The profile of a WebKitGTK page, which a process of its own draws inside a GTK application. */
public final class WebKitProfile extends WebProfile {
  private static final String NAME = "WebKitGTK";

  /** More than the events of a triple click. */
  private static final int QUEUE_TURNS = 10;

  /** A page that shows an alert answers nothing, and the click has still had its effect. */
  private static final Duration LONGEST_QUEUE_WAIT = Duration.ofSeconds(2);

  private WebKitProfile() {
    super(NAME);
  }

  /** This profile, if the object is WebKit's. Its process has no root that names a toolkit. */
  public static Optional<ToolkitProfile> of(RemoteObject object) {
    return NAME.equals(object.attributes().get("toolkit"))
        ? Optional.of(new WebKitProfile())
        : Optional.empty();
  }

  @Override
  public Widget newWidget(AppView view, RemoteObject raw) {
    return new WebKitWidget(view, raw);
  }

  @Override
  public Set<NotificationKind> polledKinds() {
    return WebKitEvents.POLLED;
  }

  /**
   * The view hands its page a pointer event only when the page has answered the one before, while
   * keys go straight through. So the two processes get a turn each for every event that may wait.
   */
  @Override
  public void awaitPointerInput(AppConnection connection, ObjectRef clicked) {
    Deadline end = VerbDeadline.atMost(LONGEST_QUEUE_WAIT);
    int turn = 0;
    while (turn < QUEUE_TURNS
        && connection.answers(clicked, end)
        && connection.answers(connection.root(), end)) {
      turn++;
    }
  }
}
