package example;

import dev.axle.desktop.App;
import dev.axle.desktop.Locator;
import dev.axle.model.Role;

/** A page object for galculator. A locator searches on each use, so it never goes stale. */
record Calculator(App app) {
  Locator display() {
    return app.find(Role.TEXT_AREA);
  }

  Locator key(String label) {
    return app.find(Role.BUTTON, label);
  }

  /** Presses one key for each character. The trace shows it as one step. */
  void enter(String keys) {
    app.desktop()
        .step("Enter " + keys, () -> keys.chars().forEach(c -> key(Character.toString(c)).press()));
  }
}
