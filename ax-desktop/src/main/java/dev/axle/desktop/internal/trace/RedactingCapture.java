package dev.axle.desktop.internal.trace;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.model.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

  RedactingCapture(Platform platform, SecretMasker secrets) {
    this.platform = platform;
    this.secrets = secrets;
  }

  /** Empty if the screen cannot be read, or an application cannot say where it shows a secret. */
  Optional<RunLengthImage> take(List<Element> applications) {
    try {
      Size size = platform.screenSize();
      // The pixels come first, since an application's tree changes before its window does.
      var screen = platform.capture(new Rect(0, 0, size.width(), size.height()));
      List<Rect> covered = new ArrayList<>();
      applications.forEach(application -> covered.addAll(framesShowingSecrets(application)));
      return Optional.of(new RunLengthImage(screen, covered));
    } catch (RuntimeException aTraceMustNotFailItsTest) {
      return Optional.empty();
    }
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
    return element
        .getOptional(Attribute.FRAME)
        .map(
            frame ->
                isWindow
                    ? new Rect(frame.x(), frame.y() - TITLE_BAR, frame.width(), 2 * TITLE_BAR)
                    : frame);
  }
}
