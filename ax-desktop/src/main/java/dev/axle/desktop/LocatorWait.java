package dev.axle.desktop;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Query;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.element.ElementRegistry;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** One use of a locator: all its waiting, under one deadline. */
final class LocatorWait {
  final Deadline deadline;
  private final LocatorChain route;
  private final Duration timeout;

  LocatorWait(LocatorChain route, Duration timeout) {
    this(route, timeout, Deadline.after(timeout));
  }

  private LocatorWait(LocatorChain route, Duration timeout, Deadline deadline) {
    this.route = route;
    this.timeout = timeout;
    this.deadline = deadline;
  }

  /** A further search as part of this attempt. */
  LocatorWait within(Element scope, Query query) {
    return new LocatorWait(
        new LocatorChain.Searched(LocatorChain.to(scope), query), timeout, deadline);
  }

  /** Acts on the enabled element; and on its successor, if the application rebuilds it first. */
  void onEnabled(Consumer<Element> repeatable) {
    while (true) {
      Element element = enabled();
      try {
        repeatable.accept(element);
        return;
      } catch (ElementGoneException gone) {
        if (deadline.hasPassed() || !route.root().exists()) {
          throw gone;
        }
      }
    }
  }

  /** Waits for the element. */
  Element element() {
    return until(Optional::of, element -> "");
  }

  /** Waits until the element exists and is enabled. */
  Element enabled() {
    return until(
        element -> isEnabled(element) ? Optional.of(element) : Optional.empty(),
        element -> "is not enabled");
  }

  /** Waits until {@code look} gives something for the element, which is found again each time. */
  <T> T until(Function<Element, Optional<T>> look, Function<Element, String> complaint) {
    return ChangeWaiter.until(
            route.root(),
            deadline,
            () -> tolerant(() -> route.first().flatMap(look)),
            () -> tolerant(() -> route.glance().flatMap(look)))
        .orElseGet(
            () -> {
              Element element = route.require(deadline);
              return look.apply(element)
                  .orElseThrow(() -> timedOut(element, complaint.apply(element)));
            });
  }

  /** Waits for the effect of what was just done, for a whole timeout of its own. */
  void confirm(Element element, BooleanSupplier effect, Supplier<String> complaint) {
    if (!ChangeWaiter.holds(element, Deadline.after(timeout), effect)) {
      throw timedOut(element, complaint.get());
    }
  }

  /** Takes an element that goes during a look as no result, unless it is the locator's root. */
  <T> Optional<T> tolerant(Supplier<Optional<T>> look) {
    try {
      return look.get();
    } catch (ElementGoneException gone) {
      if (!route.root().exists()) {
        throw gone;
      }
      return Optional.empty();
    }
  }

  static boolean isEnabled(Element element) {
    return element.getOptional(Attribute.ENABLED).orElse(true);
  }

  private WaitTimeoutException timedOut(Element element, String complaint) {
    return new WaitTimeoutException(
        "%s %s after %s. It is at %s."
            .formatted(ElementRegistry.label(element), complaint, deadline, element.path()));
  }
}
