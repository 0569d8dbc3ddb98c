package dev.axle.desktop;

import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoMatchException;
import dev.axle.model.Query;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.element.ElementRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Does all the waiting for one use of a locator, under one deadline. */
final class LocatorWait {
  private static final int MOST_TITLES = 64;

  final Deadline deadline;
  private final LocatorChain chain;
  private final Duration timeout;

  /** Starts the deadline. A verb inside another verb ends with that at the latest. */
  LocatorWait(LocatorChain chain, Duration timeout) {
    this(
        chain,
        timeout,
        VerbDeadline.current()
            .filter(outer -> outer.remaining().compareTo(timeout) < 0)
            .orElseGet(() -> Deadline.after(timeout)));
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
    return read(element -> element);
  }

  /** Waits for the element, and reads from it. */
  <T> T read(Function<Element, T> reader) {
    return until(
        element -> Optional.of(reader.apply(element)), () -> Obstacle.noEffect("cannot be read"));
  }

  /** Waits until the element exists and is enabled. */
  Element enabled() {
    return until(
        element -> isEnabled(element) ? Optional.of(element) : Optional.empty(),
        () -> Obstacle.DISABLED);
  }

  /** Waits until {@code look} gives something for the element, which is found again each time. */
  <T> T until(Function<Element, Optional<T>> look, Supplier<Obstacle> obstacle) {
    List<Optional<Element>> lastFound = new ArrayList<>();
    Function<Supplier<Optional<Element>>, Optional<T>> attempt =
        search -> {
          // The look at the deadline is the one below, which can also explain a miss.
          if (!lastFound.isEmpty() && deadline.hasPassed()) {
            return Optional.empty();
          }
          Optional<Element> found = ignoringGone(search);
          lastFound.clear();
          lastFound.add(found);
          return ignoringGone(() -> found.flatMap(look));
        };
    return ChangeWaiter.until(
            chain.root(),
            deadline,
            () -> attempt.apply(chain::first),
            () -> attempt.apply(chain::glance))
        .orElseGet(
            () -> {
              Element element = require(lastFound.get(0));
              return ChangeWaiter.unlessCutShort(() -> look.apply(element))
                  .orElseThrow(() -> timedOut(element, obstacle.get()));
            });
  }

  /** Waits for the effect of what was just done. */
  void confirm(Element element, BooleanSupplier effect, Supplier<Obstacle> obstacle) {
    if (!ChangeWaiter.holds(element, VerbDeadline.orAfter(timeout), effect)) {
      throw timedOut(element, obstacle.get());
    }
  }

  /** For the message of a wait that has failed; empty if they would take long to find. */
  static List<String> titlesIn(Element scope, Query query) {
    try {
      return scope.searchAll(query).stream().limit(MOST_TITLES).map(Element::title).toList();
    } catch (WaitTimeoutException outOfTime) {
      return List.of();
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

  /** The wait has searched the whole tree, even if there is no time to do so once more. */
  private Element require(Optional<Element> lastFound) {
    try {
      return chain.require(deadline);
    } catch (WaitTimeoutException outOfTime) {
      return lastFound.orElseThrow(
          () ->
              new NoMatchException(
                  "No match for %s in %s after %s."
                      .formatted(chain, ElementRegistry.label(chain.root()), deadline)));
    }
  }

  private WaitTimeoutException timedOut(Element element, Obstacle obstacle) {
    return new WaitTimeoutException(
        obstacle.reason(),
        "%s %s after %s. It is at %s."
            .formatted(
                ElementRegistry.label(element), obstacle.predicate(), deadline, element.path()));
  }
}
