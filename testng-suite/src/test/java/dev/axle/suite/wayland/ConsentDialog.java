package dev.axle.suite.wayland;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Role;
import dev.axle.model.SessionType;
import dev.axle.suite.apps.AppLog;
import java.util.regex.Pattern;

/** Plays the user at the RemoteDesktop portal's dialog, on a private desktop. */
final class ConsentDialog {
  private final SessionType session;
  private final Locator portal;

  /** Waits for the dialog. */
  ConsentDialog(Desktop desktop, SessionType session) {
    this.session = session;
    desktop.setTimeout(AppLog.PATIENCE);
    portal = desktop.app("xdg-desktop-portal-" + (session == SessionType.GNOME ? "gnome" : "kde"));
    button("Cancel").waitFor();
  }

  void allow() {
    if (session == SessionType.GNOME) {
      portal.find(Role.CHECK_BOX, "Allow Remote Interaction").check();
      portal.find(Role.CHECK_BOX, "Allow Clipboard Access").check();
    }
    answer("Share");
  }

  void allowOnce() {
    Locator remember = portal.find(Role.CHECK_BOX, Pattern.compile(".*(Remember|restoring).*"));
    if (session == SessionType.GNOME) {
      // GTK 4.18 gives a check box no action.
      remember.click();
    } else {
      remember.uncheck();
    }
    allow();
  }

  void refuse() {
    answer("Cancel");
  }

  void awaitGone() {
    button("Cancel").waitUntilGone();
  }

  /** A Qt Quick button is pressed by a click, and a key does not depend on where it lies. */
  private void answer(String title) {
    if (session == SessionType.GNOME) {
      button(title).press();
    } else {
      button(title).type(" ");
    }
  }

  private Locator button(String title) {
    return portal.find(Role.BUTTON, title);
  }
}
