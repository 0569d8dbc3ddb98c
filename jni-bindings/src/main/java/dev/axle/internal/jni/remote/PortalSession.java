package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.dbus.DbusCall.Variant;
import dev.axle.internal.jni.dbus.DbusConnection;
import dev.axle.internal.jni.dbus.DbusReader;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A session of the RemoteDesktop portal. Every session asks for the same, all devices and the
 * clipboard, so that the user's one consent restores each of them.
 */
public final class PortalSession implements RemoteSession {
  /** The portal's bits for the keyboard, the pointer and touch. */
  static final int ALL_DEVICES = 1 | 2 | 4;

  private static final String NAME = "RemoteDesktop";
  private static final int FIRST_VERSION_WITH_EIS = 2;
  private static final int UNTIL_REVOKED = 2;
  private static final Duration TIME_WITHOUT_DIALOG = Duration.ofSeconds(30);
  private static final String OR_DIRECT =
      "Where nobody can answer a dialog, as in CI, set " + InputRoute.VARIABLE + "=direct.";
  private static final String TOO_OLD =
      "This desktop's RemoteDesktop portal is too old to offer input through libei. That takes"
          + " xdg-desktop-portal 1.18, with GNOME 45 or Plasma 6.1. Log in to an X11 session, or"
          + " use a private desktop.";

  private final Portal portal;
  private final String path;
  private boolean hasClipboard;

  private PortalSession(Portal portal) {
    this.portal = portal;
    if (portal.version(
            NAME, "On GNOME and KDE, " + InputRoute.VARIABLE + "=direct works without it.")
        < FIRST_VERSION_WITH_EIS) {
      throw fail("UNSUPPORTED", TOO_OLD);
    }
    path =
        prepare(
                "CreateSession",
                "",
                List.of(),
                Map.of("session_handle_token", new Variant("s", "axle")))
            .result("session_handle", DbusReader::nextString)
            .orElseThrow(() -> fail("SYSTEM", "The RemoteDesktop portal named no session."));
  }

  /** Restores the user's consent, or asks for it and waits {@code timeToAnswer}. */
  public static PortalSession start(
      Map<String, String> environment, Duration timeToAnswer, FailureFactory failures) {
    Portal portal = new Portal(environment, failures);
    try {
      PortalSession session = new PortalSession(portal);
      // Whoever has the token may be showing the dialog, whose answer then serves us too.
      try (RestoreToken token =
          RestoreToken.lock(environment, timeToAnswer.plus(TIME_WITHOUT_DIALOG), failures)) {
        session.select(token.read());
        Portal.Response answer = session.ask(timeToAnswer);
        token.replace(answer.result("restore_token", DbusReader::nextString));
        session.hasClipboard =
            answer.result("clipboard_enabled", DbusReader::nextBoolean).orElse(false);
      }
      return session;
    } catch (RuntimeException failure) {
      portal.close();
      throw failure;
    }
  }

  private void select(Optional<String> token) {
    Map<String, Variant> options = new HashMap<>();
    options.put("types", new Variant("u", ALL_DEVICES));
    options.put("persist_mode", new Variant("u", UNTIL_REVOKED));
    token.ifPresent(text -> options.put("restore_token", new Variant("s", text)));
    prepare("SelectDevices", "o", List.of(path), options);
    // Not every desktop has this portal. The answer to Start says whether it was granted.
    portal
        .bus()
        .call(Portal.call("Clipboard", "RequestClipboard", "oa{sv}", List.of(path, Map.of())));
  }

  private Portal.Response ask(Duration timeToAnswer) {
    Portal.Response answer =
        portal
            .request(NAME, "Start", "os", List.of(path, ""), Map.of(), timeToAnswer)
            .orElseThrow(
                () ->
                    fail(
                        "NOT_RESPONDING",
                        "The desktop's request to allow remote control got no answer in %d s. Run again and allow it in the dialog. %s"
                            .formatted(timeToAnswer.toSeconds(), OR_DIRECT)));
    if (answer.isCancelled()) {
      throw fail(
          "UNSUPPORTED",
          "The desktop refused remote control, so Axle cannot type or click. Run again and allow it in the dialog, or use a private desktop."
              + portal.ifNoDialogAppeared());
    }
    if (!answer.isSuccess()) {
      throw fail(
          "UNSUPPORTED",
          "The RemoteDesktop portal did not allow remote control, and gave no reason. Run again and"
              + " allow it if a dialog asks. "
              + OR_DIRECT);
    }
    if (answer.result("devices", DbusReader::nextInt).orElse(ALL_DEVICES) == 0) {
      throw fail(
          "UNSUPPORTED",
          "The desktop's dialog was confirmed with remote interaction turned off, so Axle cannot"
              + " type or click. Run again and turn it on.");
    }
    return answer;
  }

  /** Makes one of the requests that show no dialog. */
  private Portal.Response prepare(
      String member, String signature, List<?> arguments, Map<String, Variant> options) {
    Portal.Response response =
        portal
            .request(NAME, member, signature, arguments, options, TIME_WITHOUT_DIALOG)
            .orElseThrow(
                () ->
                    fail(
                        "NOT_RESPONDING",
                        "The RemoteDesktop portal did not answer %s in %d s."
                            .formatted(member, TIME_WITHOUT_DIALOG.toSeconds())));
    if (!response.isSuccess()) {
      throw fail(
          "UNSUPPORTED", "The RemoteDesktop portal refused " + member + ", and gave no reason.");
    }
    return response;
  }

  private RuntimeException fail(String kind, String message) {
    return portal.bus().fail(kind, message);
  }

  @Override
  public int connect() {
    return portal
        .bus()
        .readDescriptor(
            Portal.call(NAME, "ConnectToEIS", "oa{sv}", List.of(path, Map.of())), TOO_OLD);
  }

  @Override
  public DbusConnection bus() {
    return portal.bus().connection();
  }

  @Override
  public String path() {
    return path;
  }

  @Override
  public boolean isPortal() {
    return true;
  }

  @Override
  public boolean hasClipboard() {
    return hasClipboard;
  }

  @Override
  public void close() {
    portal.close();
  }
}
