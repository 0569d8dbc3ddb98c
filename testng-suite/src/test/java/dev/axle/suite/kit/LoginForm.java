package dev.axle.suite.kit;

import dev.axle.desktop.App;
import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;

/** The page object of src/test/apps/login. */
record LoginForm(App app) {
  static final String PYTHON = "/usr/bin/python3";

  /** From the module's folder, since an annotation takes constants only. */
  static final String SCRIPT = "src/test/apps/login/gtk3.py";

  static LoginForm launch(Desktop desktop) {
    desktop.setTimeout(AppLog.PATIENCE);
    return new LoginForm(desktop.launch(PYTHON, SCRIPT));
  }

  Locator field(String label) {
    return app.find(Role.TEXT_FIELD, label);
  }

  Locator button(String title) {
    return app.find(Role.BUTTON, title);
  }

  Locator status() {
    return app.find("static_text[identifier=\"status\"]");
  }

  /** Waits until the application has printed that line. It prints without a notification. */
  void awaitOutput(String line) {
    app.find(
            Query.of(Role.WINDOW)
                .satisfying("printed " + line, window -> app.output().contains(line + "\n")))
        .withTimeout(AppLog.PATIENCE)
        .element();
  }
}
