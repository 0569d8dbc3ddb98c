package dev.axle.desktop.internal.trace;

import com.google.common.base.Throwables;
import dev.axle.desktop.internal.trace.AppTracer.AppReport;
import dev.axle.desktop.internal.trace.AppTracer.TracedNotification;
import dev.axle.desktop.internal.trace.TraceRecorder.StepPicture;
import dev.axle.desktop.internal.trace.TraceRecorder.TraceContent;
import dev.axle.model.Attribute;
import dev.axle.model.Rect;
import dev.axle.model.Snapshot;
import dev.axle.model.internal.html.Html;
import dev.axle.model.internal.html.HtmlImages;
import dev.axle.model.internal.html.HtmlPage;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a trace as a page. Every text passes through the secrets' mask on its way in. */
final class TracePage {
  private static final int MOST_ELEMENTS = 20_000;

  private final TraceContent content;
  private final SecretMasker secrets;

  TracePage(TraceContent content, SecretMasker secrets) {
    this.content = content;
    this.secrets = secrets;
  }

  String render(String title, @Nullable Throwable failure) {
    String end = failure == null ? "At the end" : "At the failure";
    List<Html> rows = new ArrayList<>();
    List<Html> sections = new ArrayList<>();
    for (TraceStep step : content.steps()) {
      rows.add(row(step, rows.size()));
      sections.add(section(step, sections.size(), failure));
    }
    Html body =
        Html.of(
            """
            <header><h1><span class="verdict {}">{}</span> {}</h1>
            <p class="faint">Started {} · {} steps in {}</p>{}{}</header>
            <main><nav aria-label="Steps"><h2>Steps</h2>{}<ol id="steps">{}
            <li><button data-scene="end" aria-current="true"><time>{}</time><b>{}</b></button></li></ol></nav>
            <div id="scenes">{}<section id="scene-end"><h2>{}</h2>{}</section></div></main>
            {}""",
            failure == null ? "" : "failed",
            failure == null ? "Trace" : "Failed",
            secrets.mask(title),
            content.started().truncatedTo(ChronoUnit.SECONDS),
            content.steps().size() + content.earlierSteps(),
            time(content.endNanos()),
            missingPictures(),
            failure == null ? Html.EMPTY : failure(failure),
            leftOut(content.earlierSteps(), "earlier steps"),
            rows,
            time(content.endNanos()),
            end,
            sections,
            end,
            picture(content.last() == null ? null : new StepPicture(content.last(), null)),
            content.applications().stream().map(this::application));
    return HtmlPage.render(secrets.mask(title), body, TracePage.class, "trace");
  }

  private Html missingPictures() {
    String reason = content.whyPicturesAreMissing();
    return reason == null
        ? Html.EMPTY
        : Html.of("<p id=\"no-pictures\">Pictures are missing. {}</p>", secrets.mask(reason));
  }

  private Html failure(Throwable failure) {
    return Html.of(
        """
        <pre class="failure" id="failure">{}</pre>
        <details><summary>Stack trace</summary><pre>{}</pre></details>""",
        message(failure),
        secrets.mask(Throwables.getStackTraceAsString(failure)));
  }

  private Html row(TraceStep step, int index) {
    String outcome =
        !step.hasEnded() ? "unfinished after " : step.failure() != null ? "failed after " : "";
    return Html.of(
        """
        <li><button data-scene="{}" data-from="{}" class="{}" tabindex="-1"><time>{}</time>\
        <span class="{}" style="padding-left:{}em">{}</span><small>{}{}</small></button></li>""",
        index,
        step.startNanos - content.startNanos(),
        outcome.isEmpty() ? "" : "failed",
        time(step.startNanos),
        step.named ? "named" : "",
        step.depth,
        secrets.mask(step.description()),
        outcome,
        step.duration());
  }

  private Html section(TraceStep step, int index, @Nullable Throwable atTheTop) {
    Throwable failure = step.failure();
    return Html.of(
        "<section id=\"scene-{}\" hidden><h2>{}</h2>{}{}</section>",
        index,
        secrets.mask(step.description()),
        failure == null || failure.equals(atTheTop)
            ? Html.EMPTY
            : Html.of("<pre class=\"failure\">{}</pre>", message(failure)),
        picture(content.pictures().get(step)));
  }

  private static Html picture(@Nullable StepPicture shot) {
    if (shot == null) {
      return Html.of("<p class=\"faint\">There is no picture of this.</p>");
    }
    Rect area = shot.picture().area();
    Rect target = shot.target();
    boolean outlined = target != null && !target.intersection(area).isEmpty();
    return HtmlImages.picture(
        PngEncoder.of(shot.picture().toImage(area)),
        outlined ? "The screen, with the step's target outlined" : "The screen",
        target != null && outlined
            ? Html.of("<div class=\"outline\" style=\"{}\"></div>", HtmlImages.place(target, area))
            : Html.EMPTY);
  }

  private Html application(AppReport application) {
    Snapshot tree = application.tree();
    List<Html> lines = new ArrayList<>();
    if (tree != null) {
      addLines(tree, 0, lines);
    }
    String output = secrets.maskPieces(application.output());
    return Html.of(
        """
        <article><h2>{} <span class="{}">{}</span></h2><div class="panes">
        <section class="tree"><div class="tools"><h3>Tree</h3>
        <label><input type="checkbox"> Also what is not showing</label>
        <input type="search" placeholder="Filter" aria-label="Filter the tree"></div>
        <pre tabindex="0">{}</pre>{}</section>
        <section class="output"><h3>Output</h3><pre tabindex="0">{}</pre></section>
        <section class="heard"><h3>Notifications</h3><div tabindex="0">{}<table>
        <thead><tr><th>Time</th><th>Notification</th><th>From</th></tr></thead><tbody>{}</tbody></table></div></section>
        </div></article>""",
        secrets.mask(application.name()),
        tree == null ? "state failed" : "state",
        secrets.mask(application.state()),
        lines,
        leftOut(tree == null ? 0 : tree.flatten().size() - lines.size(), "more elements"),
        output.isEmpty() ? Html.of("<span class=\"faint\">Nothing.</span>") : output,
        leftOut(application.forgotten(), "earlier notifications"),
        application.notifications().stream().map(this::notification));
  }

  private void addLines(Snapshot element, int depth, List<Html> lines) {
    if (lines.size() < MOST_ELEMENTS) {
      String style =
          element.get(Attribute.FOCUSED).orElse(false)
              ? "focused"
              : element.get(Attribute.SHOWING).orElse(true) ? "" : "faint";
      lines.add(
          Html.of(
              "<span class=\"{}\">{}{}\n</span>",
              style,
              "  ".repeat(depth),
              secrets.mask(element.describe())));
      element.children().forEach(child -> addLines(child, depth + 1, lines));
    }
  }

  private Html notification(TracedNotification notification) {
    return Html.of(
        "<tr data-at=\"{}\"><td>{}</td><td>{} <span class=\"faint\">{}{}</span></td><td>{}</td></tr>",
        notification.nanos() - content.startNanos(),
        time(notification.nanos()),
        notification.kind(),
        secrets.maskPieces(notification.detail()),
        notification.times() == 1 ? "" : " ×" + notification.times(),
        secrets.mask(notification.sender()));
  }

  private String message(Throwable failure) {
    return secrets.mask(Objects.toString(failure.getMessage(), failure.getClass().getName()));
  }

  private String time(long nanos) {
    return TraceStep.seconds(nanos - content.startNanos());
  }

  private static Html leftOut(long count, String what) {
    return count == 0
        ? Html.EMPTY
        : Html.of("<p class=\"faint\">{} {} are left out.</p>", count, what);
  }
}
