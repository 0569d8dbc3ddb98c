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

/** Does all the waiting for one use of a locator, under one deadline. */
final class LocatorWait {
  final Deadline deadline;
  private final LocatorChain chain;
  private final Duration timeout;

  LocatorWait(LocatorChain chain, Duration timeout) {
    this(chain, timeout, Deadline.after(timeout));
  }

  private LocatorWait(LocatorChain chain, Duration timeout, Deadline deadline) {
    this.chain = chain;
    this.timeout = timeout;
    this.deadline = deadline;
  }

  /** Returns a wait for a further search, under the same deadline. */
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
        if (deadline.hasPassed() || !chain.root().exists()) {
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
  <T> T until(Function<Element, Optional<T>> look, Function<Element, String> problem) {
    return ChangeWaiter.until(
            chain.root(),
            deadline,
            () -> ignoringGone(() -> chain.first().flatMap(look)),
            () -> ignoringGone(() -> chain.glance().flatMap(look)))
        .orElseGet(
            () -> {
              Element element = chain.require(deadline);
              return look.apply(element)
                  .orElseThrow(() -> timedOut(element, problem.apply(element)));
            });
  }

  /** Waits for the effect of what was just done, for a whole timeout of its own. */
  void confirm(Element element, BooleanSupplier effect, Supplier<String> problem) {
    if (!ChangeWaiter.holds(element, Deadline.after(timeout), effect)) {
      throw timedOut(element, problem.get());
    }
  }

  /** Returns no result if an element goes during the search, unless it is the locator's root. */
  <T> Optional<T> ignoringGone(Supplier<Optional<T>> look) {
    try {
      return look.get();
    } catch (ElementGoneException gone) {
      if (!chain.root().exists()) {
        throw gone;
      }
      return Optional.empty();
    }
  }

  static boolean isEnabled(Element element) {
    return element.getOptional(Attribute.ENABLED).orElse(true);
  }

  private WaitTimeoutException timedOut(Element element, String problem) {
    return new WaitTimeoutException(
        "%s %s after %s. It is at %s."
            .formatted(ElementRegistry.label(element), problem, deadline, element.path()));
  }
}
