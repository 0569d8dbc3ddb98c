package dev.axle.desktop;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Point;
import dev.axle.model.Target;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.input.KeyGrammar;
import dev.axle.model.internal.platform.DesktopHosts;
import dev.axle.model.internal.platform.Platform;
import dev.axle.mouse.Mouse;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Runs a locator's verbs. It gives each one its deadline, reports it as a step, and finds the
 * desktop that takes its real input.
 */
final class LocatorRunner {
  private final Locator locator;

  LocatorRunner(Locator locator) {
    this.locator = locator;
  }

  /** Runs one use of the locator, under one deadline. */
  <T> T withinDeadline(Function<LocatorWait, T> use) {
    LocatorWait wait = new LocatorWait(locator.chain, locator.timeout());
    return VerbDeadline.run(wait.deadline, () -> use.apply(wait));
  }

  StepRunner steps() {
    return owner().map(desktop -> desktop.steps).orElseGet(StepRunner::new);
  }

  /** Runs several steps under one deadline. */
  void together(Runnable steps) {
    var unused =
        withinDeadline(
            wait -> {
              steps.run();
              return true;
            });
  }

  void drag(Target target) {
    Point drop = target.point();
    Object held = target instanceof Locator other ? other.chain.root() : target;
    List<Element> applications =
        Stream.of(locator.chain.root(), held)
            .filter(Element.class::isInstance)
            .map(end -> ((Element) end).application())
            .toList();
    pointing(
        "drag",
        (mouse, point) -> {
          mouse.drag(point, drop);
          for (Element application : applications) {
            if (!application.exists()) {
              throw new ElementGoneException(
                  ElementRegistry.label(application) + " ended during the drag.");
            }
          }
        });
  }

  /** Waits for the element and reads from it. Reading is not a step. */
  <T> T read(Function<Element, T> reader) {
    return steps().masked(() -> withinDeadline(wait -> wait.read(reader)));
  }

  /** Runs a verb as one step, under one deadline. */
  void act(String verb, BiConsumer<LocatorWait, StepRunner.Running> body) {
    steps()
        .run(
            verb + " " + locator,
            step -> {
              return withinDeadline(
                  wait -> {
                    body.accept(wait, step);
                    return true;
                  });
            });
  }

  void setState(String verb, Attribute<Boolean> state, boolean wanted) {
    act(
        verb,
        (wait, step) ->
            wait.onEnabled(
                element -> ElementEditor.setState(wait, step.on(element), state, wanted)));
  }

  /** Checks the keys first, so that a faulty string moves no focus. */
  void typing(String text, boolean literal, BiConsumer<Desktop, String> typist) {
    KeyGrammar grammar =
        owner().map(Desktop::keyGrammar).orElseGet(() -> DesktopHosts.local().keyGrammar());
    if (literal) {
      grammar.checkLiteral(text);
    } else {
      grammar.check(text);
    }
    openFirst(Platform::keyboard);
    act(
        "type into",
        (wait, step) -> {
          Element target = step.on(Actionability.forKeys(wait));
          step.types(
              target,
              grammar,
              text,
              literal,
              part -> useDesktop(desktop -> typist.accept(desktop, part)));
        });
  }

  void pointing(String verb, BiConsumer<Mouse, Point> gesture) {
    openFirst(Platform::mouse);
    act(
        verb,
        (wait, step) -> {
          Actionability.PointerTarget aim = Actionability.forPointer(wait, Element::point);
          step.on(aim.element());
          useDesktop(desktop -> gesture.accept(desktop.mouse(), aim.point()));
          Node node = ElementRegistry.nodeOf(aim.element());
          node.backend().awaitPointerInput(node);
        });
  }

  void touching(TwoFingerGesture gesture) {
    openFirst(Platform::mouse);
    act(
        gesture.verb(),
        (wait, step) -> {
          Actionability.PointerTarget aim =
              Actionability.forPointer(wait, Element::point, gesture::landings);
          int reach = gesture.reach(step.on(aim.element()), aim.point());
          useDesktop(desktop -> gesture.perform(desktop.platform().mouse(), aim.point(), reach));
        });
  }

  /** Returns the element's desktop. A Swing view of this JVM has none. */
  Optional<Desktop> owner() {
    return ElementRegistry.ownerOf(locator.chain.root()) instanceof Desktop desktop
        ? Optional.of(desktop)
        : Optional.empty();
  }

  /**
   * A dialog that asks for a device takes the focus, and the user may raise any window meanwhile.
   * So it must be over before a verb focuses or aims, and before its time starts.
   */
  private void openFirst(Consumer<Platform> device) {
    owner().map(Desktop::platform).filter(Platform::mayAskForInput).ifPresent(device);
  }

  private void useDesktop(Consumer<Desktop> use) {
    onDesktop(
        desktop -> {
          use.accept(desktop);
          return true;
        });
  }

  /** Uses the element's desktop, or else the current one. */
  <T> T onDesktop(Function<Desktop, T> use) {
    Optional<Desktop> owner = owner();
    if (owner.isPresent()) {
      return use.apply(owner.get());
    }
    try (Desktop current = Desktop.current()) {
      return use.apply(current);
    }
  }
}
