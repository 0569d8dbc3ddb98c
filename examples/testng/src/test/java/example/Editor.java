package example;

import static dev.axle.desktop.Expect.expect;

import dev.axle.desktop.App;
import dev.axle.desktop.Locator;
import dev.axle.model.Role;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A page object for Mousepad. */
record Editor(App app) {
  Locator page() {
    return app.find(Role.TEXT_AREA);
  }

  /** Saves a new document through the file dialog, and returns when it is written. */
  void saveAs(Path file) {
    page().type("\\CMD+s");
    Locator dialog = app.find(Role.DIALOG, "Save As");
    dialog.find(Role.TEXT_FIELD).fill(file.toString());
    dialog.find(Role.BUTTON, "Save").press();
    expect(dialog).toBeGone();
    // The title starts with a star while there are unsaved changes.
    Pattern saved = Pattern.compile("^[^*].*" + Pattern.quote(file.getFileName().toString()));
    expect(app.find(Role.WINDOW)).toHaveTitle(saved);
  }
}
