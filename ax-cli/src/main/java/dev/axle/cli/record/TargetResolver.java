package dev.axle.cli.record;

import dev.axle.cli.snapshot.AppSnapshot;
import dev.axle.cli.snapshot.SnapshotElement;
import dev.axle.desktop.App;
import dev.axle.desktop.UserInput;
import dev.axle.desktop.UserInput.WindowChange;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Point;
import dev.axle.model.Role;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Says what input went to. The application gets it first and may have closed a menu or moved the
 * focus by now, so what it says is weighed against a scene that was taken before.
 */
final class TargetResolver {
  /** Where keys went. If that is not {@code certain}, {@code secret} errs on the safe side. */
  record Focus(Optional<SnapshotElement> spot, boolean certain, boolean secret) {}

  private final App app;
  private final Element root;
  private final InputQueue inbox;
  private AppSnapshot scene;
  private boolean upToDate = true;
  private boolean missedAWindow;

  TargetResolver(App app, InputQueue inbox) {
    this.app = app;
    this.root = app.element();
    this.inbox = inbox;
    this.scene = AppSnapshot.of(root, List.of());
  }

  /** Whether nothing has happened between the scene and the input that is dealt with now. */
  boolean isUpToDate() {
    return upToDate;
  }

  void saw(UserInput input) {
    upToDate &= input instanceof UserInput.Keystroke key && KeyAccumulator.staysInField(key);
    missedAWindow |= input == WindowChange.SHOWN;
  }

  void lookAgainIfStale() {
    if (!upToDate) {
      look()
          .ifPresent(
              fresh -> {
                upToDate = !isOvertaken();
                // One that came too late shows what the waiting input did, not what it met.
                scene = upToDate || missedAWindow ? fresh : scene;
                missedAWindow &= !upToDate;
              });
    }
  }

  /** What a click at that point hit. */
  Optional<SnapshotElement> at(Point point) {
    Optional<SnapshotElement> remembered = scene.at(point);
    Optional<Element> now =
        ask(() -> app.desktop().elementAt(point)).filter(hit -> hit.pid() == app.pid());
    Optional<SnapshotElement> known = now.flatMap(scene::find).filter(SnapshotElement::isShowing);
    if (remembered.isPresent()) {
      boolean hasGone =
          !ask(() -> remembered.get().element().getOptional(Attribute.SHOWING)).orElse(false);
      boolean isCoveredNow =
          known.isEmpty() && (upToDate || (!missedAWindow && happenedSince(WindowChange.SHOWN)));
      if (isCoveredNow || (hasGone && (upToDate || happenedSince(WindowChange.HIDDEN)))) {
        return remembered;
      }
    }
    if (upToDate && known.isPresent()) {
      return known;
    }
    upToDate = false;
    look().ifPresent(fresh -> scene = fresh);
    missedAWindow &= happenedSince(WindowChange.HIDDEN);
    return now.flatMap(scene::find)
        .or(() -> known)
        .or(() -> app.isRunning() ? Optional.empty() : remembered);
  }

  /** Whether a window came and went so fast that it may never have been seen. */
  boolean mayHaveMissedAWindow() {
    return missedAWindow && happenedSince(WindowChange.HIDDEN);
  }

  /** Where the key that is dealt with now went. */
  Focus focus() {
    Optional<SnapshotElement> remembered = rememberedFocus();
    boolean wasSecret = remembered.filter(TargetResolver::isSecure).isPresent();
    Optional<SnapshotElement> now =
        ask(() -> root.getOptional(Attribute.FOCUSED_ELEMENT)).flatMap(this::find);
    if (now.isPresent() && !isOvertaken()) {
      return new Focus(now, true, wasSecret || isSecure(now.get()));
    }
    if (remembered.isPresent()) {
      return new Focus(remembered, true, wasSecret);
    }
    boolean mayBeSecret =
        scene.shows(Role.SECURE_TEXT_FIELD)
            || look().filter(fresh -> fresh.shows(Role.SECURE_TEXT_FIELD)).isPresent()
            || mayHaveMissedAWindow();
    return new Focus(Optional.empty(), false, mayBeSecret);
  }

  /** The main window's title now; empty once the application has ended. */
  Optional<String> title() {
    return app.isRunning()
        ? ask(() -> root.getOptional(Attribute.MAIN_WINDOW).map(Element::title))
        : Optional.empty();
  }

  /** Where the focus was before a key that may have moved it, or at least in which window. */
  Optional<SnapshotElement> focusBeforeMove() {
    if (upToDate) {
      return scene.focused();
    }
    Optional<SnapshotElement> window =
        ask(() -> root.getOptional(Attribute.FOCUSED_WINDOW)).flatMap(this::find);
    return happenedSince(WindowChange.SHOWN) || happenedSince(WindowChange.HIDDEN)
        ? Optional.empty()
        : window;
  }

  private Optional<SnapshotElement> rememberedFocus() {
    return upToDate ? scene.focused() : Optional.empty();
  }

  private static boolean isSecure(SnapshotElement focus) {
    return focus.lineage().anyMatch(spot -> spot.is(Role.SECURE_TEXT_FIELD));
  }

  private Optional<SnapshotElement> find(Element element) {
    Optional<SnapshotElement> known = scene.find(element);
    // A field can turn into a password field.
    boolean isSame = known.isPresent() && known.get().snapshot().role().equals(element.role());
    return isSame ? known : look().flatMap(fresh -> fresh.find(element));
  }

  /** Whether later input may already have changed what the application says. */
  private boolean isOvertaken() {
    inbox.catchUp();
    return inbox.waiting().stream()
        .anyMatch(
            input ->
                input instanceof UserInput.Button
                    || input == WindowChange.HIDDEN
                    || (input instanceof UserInput.Keystroke key
                        && !KeyAccumulator.staysInField(key)));
  }

  private boolean happenedSince(WindowChange change) {
    inbox.catchUp();
    return inbox.waiting().contains(change);
  }

  private Optional<AppSnapshot> look() {
    return ask(() -> Optional.of(AppSnapshot.of(root, List.of())));
  }

  private static <T> Optional<T> ask(Supplier<Optional<T>> question) {
    try {
      return question.get();
    } catch (ElementGoneException | NotRespondingException noAnswer) {
      return Optional.empty();
    }
  }
}
