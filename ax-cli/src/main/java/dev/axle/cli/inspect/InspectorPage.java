package dev.axle.cli.inspect;

import com.google.common.collect.ImmutableMap;
import dev.axle.cli.code.CodeLanguage;
import dev.axle.cli.snapshot.AppSnapshot;
import dev.axle.cli.snapshot.SnapshotElement;
import dev.axle.cli.support.ElementDetails;
import dev.axle.cli.support.JsonLine;
import dev.axle.desktop.App;
import dev.axle.desktop.Screenshot;
import dev.axle.model.Attribute;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.html.Html;
import dev.axle.model.internal.html.HtmlImages;
import dev.axle.model.internal.html.HtmlPage;
import dev.axle.model.internal.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One page that holds an application's picture, its tree, and the selector of each element. */
final class InspectorPage {
  private final AppSnapshot application;
  private final Optional<Screenshot> picture;
  private final Map<SnapshotElement, Integer> layers = new HashMap<>();

  private InspectorPage(AppSnapshot application, Optional<Screenshot> picture) {
    this.application = application;
    this.picture = picture;
    application.elements().stream()
        .sorted(SnapshotElement.BACK_TO_FRONT)
        .forEachOrdered(element -> layers.put(element, layers.size()));
  }

  static String of(App app) {
    boolean canBeSeen = bringToFront(app);
    AppSnapshot application = AppSnapshot.of(app.element(), ElementDetails.OWN_ATTRIBUTES);
    Optional<Screenshot> picture =
        canBeSeen ? area(application, app).map(app.desktop()::screenshot) : Optional.empty();
    return HtmlPage.render(
        app.name() + " - Axle inspector",
        new InspectorPage(application, picture).body(app),
        InspectorPage.class,
        "inspector");
  }

  /** False where Axle cannot reach windows and pixels. The tree is still worth a page there. */
  private static boolean bringToFront(App app) {
    try {
      boolean hasWindow = app.element().hasValue(Attribute.MAIN_WINDOW);
      // Activating it again would close an open menu.
      if (hasWindow && !app.desktop().focusedApp().equals(Optional.of(app))) {
        app.activate();
      }
      return hasWindow && app.desktop().screenSize().width() > 0;
    } catch (UnsupportedException noWindows) {
      return false;
    }
  }

  /** The rectangle around its windows and open menus. */
  private static Optional<Rect> area(AppSnapshot application, App app) {
    var screen = app.desktop().screenSize();
    return application.elements().stream()
        .filter(element -> element.is(Role.WINDOW) || element.is(Role.MENU))
        .map(
            element -> element.area().intersection(new Rect(0, 0, screen.width(), screen.height())))
        .filter(area -> !area.isEmpty())
        .reduce(InspectorPage::around);
  }

  private static Rect around(Rect one, Rect other) {
    int left = Math.min(one.x(), other.x());
    int top = Math.min(one.y(), other.y());
    int right = Math.max(one.x() + one.width(), other.x() + other.width());
    int bottom = Math.max(one.y() + one.height(), other.y() + other.height());
    return new Rect(left, top, right - left, bottom - top);
  }

  private Html body(App app) {
    return Html.of(
        """
        <header><h1>{}</h1><span class="faint">{} · process {} · {} elements</span></header>
        <main>
        <section id="elements" aria-label="Elements">
        <input id="filter" type="search" aria-label="Filter" placeholder="Filter by role or text (/)" autofocus>
        <p id="count" class="faint" role="status"></p>
        <ul id="tree" role="tree" aria-label="Tree">{}</ul>
        </section>
        <section id="screen" aria-label="Screenshot">{}</section>
        <section id="details" aria-label="Chosen element">
        <h2 id="chosen"></h2>
        {}
        <table id="facts" aria-label="Attributes"></table>
        </section>
        </main>""",
        app.name(),
        app.toolkit(),
        app.pid(),
        application.elements().size(),
        application.elements().stream().map(this::row),
        picture
            .map(
                shot ->
                    HtmlImages.picture(
                        shot.toPng(),
                        "The windows of " + app.name(),
                        Html.of(
                            "<div id=\"hover\" hidden></div><div id=\"outline\" class=\"outline\" hidden></div>")))
            .orElse(
                Html.of(
                    "<p class=\"faint\">There is no picture: it has no window that Axle can see.</p>")),
        List.of(code("selector", "Selector"), code("kotlin", "Kotlin"), code("java", "Java")));
  }

  private static Html code(String id, String name) {
    return Html.of(
        """
        <div class="code"><h3>{}</h3><pre id="{}"></pre>\
        <button type="button" data-copies="{}" aria-label="Copy {}">Copy</button></div>""",
        name,
        id,
        id,
        name);
  }

  private Html row(SnapshotElement element) {
    Snapshot snapshot = element.snapshot();
    String text =
        snapshot.title().isEmpty() ? values(element).getOrDefault("value", "") : snapshot.title();
    return Html.of(
        """
        <li role="treeitem" aria-level="{}" class="{}" style="--depth:{}" data-place="{}" data-layer="{}" \
        data-selector="{}" data-kotlin="{}" data-java="{}" data-facts="{}">\
        <i aria-hidden="true"></i><span class="role">{}</span> {}</li>
        """,
        element.depth() + 1,
        element.isShowing() || element.depth() == 0 ? "" : "faint",
        element.depth(),
        picture
            .filter(shot -> !element.area().intersection(shot.area()).isEmpty())
            .map(shot -> HtmlImages.place(element.area(), shot.area()))
            .orElse(""),
        layers.getOrDefault(element, 0),
        element.selector().map(Query::toString).orElse(""),
        element.code(CodeLanguage.KOTLIN),
        element.code(CodeLanguage.JAVA),
        JsonLine.of(values(element)),
        snapshot.role(),
        text.isEmpty() ? "" : Texts.quoteBriefly(text));
  }

  private static Map<String, String> values(SnapshotElement element) {
    Map<String, String> values =
        new LinkedHashMap<>(ImmutableMap.of("role", element.snapshot().role().name()));
    element
        .snapshot()
        .values()
        .forEach((attribute, value) -> values.put(attribute.name(), ElementDetails.show(value)));
    values.values().removeIf(String::isEmpty);
    if (element.is(Role.SECURE_TEXT_FIELD)) {
      values.keySet().removeAll(List.of(Attribute.VALUE.name(), Attribute.SELECTED_TEXT.name()));
    }
    return values;
  }
}
