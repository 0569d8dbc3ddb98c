package dev.axle.internal.linux.wayland.typing;

import dev.axle.model.Element;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What the layers above a keyboard tell it: where the focus is, and which texts are secret. */
public final class TypingContext {
  final Set<String> secrets = ConcurrentHashMap.newKeySet();
  private volatile Supplier<Optional<Element>> focus = Optional::empty;

  /** Sets how the element that has the keyboard focus is found. */
  public void findFocusWith(Supplier<Optional<Element>> finder) {
    focus = finder;
  }

  /** Keeps that text off the clipboard. */
  public void conceal(String secret) {
    secrets.add(secret);
  }

  Optional<Element> focusedElement() {
    return focus.get();
  }
}
