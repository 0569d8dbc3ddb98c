package dev.axle.desktop.internal.trace;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes pictures of the screen in which no secret can be read. */
final class RedactingCapture {
  private static final int TITLE_BAR = 64;

  /**
   * Some draw their text while it is edited, or at the press of a button, and still read as dots.
   */
  private static final Query SECURE =
      Query.of(Role.SECURE_TEXT_FIELD).where(Attribute.VALUE, Match.notEqualTo(""));

  private final Platform platform;
  private final SecretMasker secrets;
  private volatile @Nullable String whyMissing;

  RedactingCapture(Platform platform, SecretMasker secrets) {
    this.platform = platform;
    this.secrets = secrets;
  }

  /** Empty if the screen cannot be read, or an application cannot say where it shows a secret. */
  Optional<RunLengthImage> take(List<Element> applications) {
    try {
      Size size = platform.screenSize();
      // The pixels come first, since an application's tree changes before its window does.
      var screen = platform.captureUnasked(new Rect(0, 0, size.width(), size.height()));
      List<Rect> covered = new ArrayList<>();
      applications.forEach(application -> covered.addAll(framesShowingSecrets(application)));
      return Optional.of(new RunLengthImage(screen, covered));
    } catch (UnsupportedException lacking) {
      whyMissing = lacking.getMessage();
      return Optional.empty();
    } catch (RuntimeException aTraceMustNotFailItsTest) {
      return Optional.empty();
    }
  }

  /** What the desktop lacked when a picture last failed for such a reason. */
  @Nullable String whyMissing() {
    return whyMissing;
  }

  private List<Rect> framesShowingSecrets(Element application) {
    Optional<Query> showing =
        secrets.all().stream()
            .map(secret -> Match.contains(secret.strip()))
            .map(
                match ->
                    Query.any()
                        .where(Attribute.TITLE, match)
                        .or(Query.any().where(Attribute.VALUE, match)))
            .reduce(Query::or)
            .map(query -> query.or(SECURE));
    try {
      return showing.map(application::searchAll).orElse(List.of()).stream()
          .filter(this::showsSecret)
          .flatMap(element -> frameOf(element).stream())
          .toList();
    } catch (ElementGoneException gone) {
      if (application.exists()) {
        throw gone;
      }
      return List.of();
    }
  }

  private boolean showsSecret(Element element) {
    String text = element.title() + "\n" + element.text();
    return (element.role().isA(Role.SECURE_TEXT_FIELD) || !secrets.mask(text).equals(text))
        && element.getOptional(Attribute.SHOWING).orElse(true);
  }

  private static Optional<Rect> frameOf(Element element) {
    boolean isWindow = element.role().isA(Role.WINDOW);
    Optional<Rect> known = element.getOptional(Attribute.FRAME);
    Optional<Element> window =
        isWindow ? Optional.of(element) : element.getOptional(Attribute.WINDOW);
    if (known.isEmpty()
        && window
            .filter(found -> found.getOptional(Attribute.FRAME).isEmpty() && found.exists())
            .isPresent()) {
      throw new UnsupportedException(
          "A window shows a secret that Axle cannot cover, since the desktop does not say where the window is.");
    }
    return known.map(
        frame ->
            isWindow
                ? new Rect(frame.x(), frame.y() - TITLE_BAR, frame.width(), 2 * TITLE_BAR)
                : frame);
  }
}
