package dev.axle.desktop;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.Direction;
import dev.axle.model.Element;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoMatchException;
import dev.axle.model.Notification;
import dev.axle.model.NotificationKind;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Point;
import dev.axle.model.Query;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.Subscription;
import dev.axle.model.Target;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.text.MatchingBudget;
import dev.axle.model.internal.text.Texts;
import dev.axle.mouse.Mouse;
import dev.axle.mouse.MouseButton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import kotlin.internal.LowPriorityInOverloadResolution;
import org.jspecify.annotations.Nullable;

/**
 * A root and a query. It is immutable, searches again on each use, and waits before it acts: until
 * its element exists and is enabled; for the mouse, until it is also in view, at rest and
 * uncovered; for keys, until it has the focus.
 *
 * <p>At the {@linkplain #timeout timeout} a verb throws {@link NoMatchException} if there is no
 * element, and {@link WaitTimeoutException} if it is not ready or the verb had no effect. It throws
 * {@link UnsupportedException} if the element cannot do what is asked.
 */
public sealed class Locator implements Target permits App {
  final LocatorChain chain;
  private final @Nullable Duration timeout;

  Locator(LocatorChain chain, @Nullable Duration timeout) {
    this.chain = chain;
    this.timeout = timeout;
  }

  /**
   * A locator of just that element. Real input to a view of this JVM goes to the current desktop.
   */
  public static Locator of(Element element) {
    return new Locator(LocatorChain.to(element), null);
  }

  /** A locator of the descendants that fit. */
  public Locator find(Query query) {
    return new Locator(new LocatorChain.Searched(chain, query), timeout);
  }

  /** The same by role. */
  public Locator find(Role role) {
    return find(Query.of(role));
  }

  /** The same by role and title. */
  public Locator find(Role role, String title) {
    return find(Query.of(role, title));
  }

  /** The same by role and a pattern that is found in the title. */
  public Locator find(Role role, Pattern title) {
    return find(Query.of(role, title));
  }

  /** The same by {@linkplain Query#parse selector}. */
  public Locator find(String selector) {
    return find(Query.parse(selector));
  }

  /** A locator of this row's cell in the column with that header. */
  public Locator cellInColumn(String header) {
    return new Locator(new LocatorChain.Cell(chain, header), timeout);
  }

  /** A locator of the match at that position, counted from 1. */
  public Locator nth(int position) {
    return new Locator(chain.narrow(query -> query.nth(position)), timeout);
  }

  /** The same locator, but a second match is an error. */
  public Locator strict() {
    return new Locator(chain.narrow(Query::strict), timeout);
  }

  /** The same locator with its own timeout, which those found from it inherit. */
  public Locator withTimeout(Duration timeout) {
    return new Locator(chain, timeout);
  }

  /** How long it waits: its own timeout, or else its desktop's. */
  public Duration timeout() {
    return timeout != null
        ? timeout
        : runner().owner().map(Desktop::timeout).orElse(Desktop.DEFAULT_TIMEOUT);
  }

  /** Waits for its element and returns it. */
  public Element element() {
    return runner().steps().masked(() -> runner().withinDeadline(LocatorWait::element));
  }

  /** Its element if there is one now. Does not wait. */
  public Optional<Element> elementNow() {
    try {
      return MatchingBudget.until(Deadline.after(timeout())::hasPassed, chain::first)
          .filter(Element::exists);
    } catch (ElementGoneException goneOnTheWay) {
      return Optional.empty();
    }
  }

  /** Whether it has an element now. Does not wait. */
  public boolean exists() {
    return elementNow().isPresent();
  }

  /** A locator of each element that fits now, breadth first. Does not wait. */
  public List<Locator> all() {
    return runner()
        .withinDeadline(wait -> wait.ignoringGone(() -> Optional.of(chain.all())))
        .orElse(List.of())
        .stream()
        .map(this::fixed)
        .toList();
  }

  /** How many elements fit now. Does not wait. */
  public int count() {
    return all().size();
  }

  /** Waits for its element, and returns this locator. */
  public Locator waitFor() {
    runner().act("wait for", (wait, step) -> step.on(wait.element()));
    return this;
  }

  /** Waits until no element fits. */
  public void waitUntilGone() {
    runner()
        .act(
            "wait for the end of",
            (wait, step) -> {
              if (!ChangeWaiter.holds(chain.root(), wait.deadline, () -> !exists())) {
                throw new WaitTimeoutException(
                    WaitTimeoutException.Reason.STILL_THERE,
                    this + " is still there after " + wait.deadline + ".");
              }
            });
  }

  /** Reads an attribute of its element. */
  public <T> T get(Attribute<T> attribute) {
    return runner().read(element -> element.get(attribute));
  }

  /** Reads an attribute of its element; empty if that has no value for it. */
  public <T> Optional<T> getOptional(Attribute<T> attribute) {
    return runner().read(element -> element.getOptional(attribute));
  }

  /** Reads a parameterized attribute of its element. */
  public <P, T> T get(ParameterizedAttribute<P, T> attribute, P parameter) {
    return get(attribute.at(parameter));
  }

  /** Its element's {@linkplain Element#text text}. */
  public String text() {
    return runner().read(Element::text);
  }

  /** A copy of its element's subtree. */
  public Snapshot snapshot() {
    return runner().read(Element::snapshot);
  }

  /** Presses it through accessibility; the pointer stays where it is. */
  public void press() {
    runner()
        .act(
            "press",
            (wait, step) -> wait.onEnabled(element -> step.on(element).perform(Action.PRESS)));
  }

  /** Performs any accessibility action. */
  public void perform(Action action) {
    runner().act(action.name(), (wait, step) -> step.on(wait.enabled()).perform(action));
  }

  /** Sets its value: text, a number, a state, or a pop-up's item. */
  public void set(Object value) {
    set(Attribute.VALUE, value);
  }

  /** Sets an attribute. */
  public <T> void set(Attribute<T> attribute, T value) {
    runner()
        .act(
            "set " + attribute + " of",
            (wait, step) -> {
              Element element = step.on(wait.enabled());
              step.sets(
                  element,
                  attribute,
                  value,
                  () -> ElementEditor.set(wait, element, attribute, value));
            });
  }

  /** Raises its window and gives it the keyboard focus. */
  public void setFocus() {
    runner().act("focus", (wait, step) -> step.on(Actionability.forKeys(wait)));
  }

  /** Replaces its text, literally, and checks the result. */
  public void fill(String text) {
    runner()
        .act(
            "fill",
            (wait, step) ->
                wait.onEnabled(
                    field ->
                        step.enters(
                            step.on(field), text, () -> ElementEditor.fill(wait, field, text))));
  }

  /** Turns it on, unless it is. */
  public void check() {
    runner().setState("check", Attribute.CHECKED, true);
  }

  /** Turns it off, unless it is. */
  public void uncheck() {
    runner().setState("uncheck", Attribute.CHECKED, false);
  }

  /** Expands it, unless it is. */
  public void expand() {
    runner().setState("expand", Attribute.EXPANDED, true);
  }

  /** Collapses it, unless it is. */
  public void collapse() {
    runner().setState("collapse", Attribute.EXPANDED, false);
  }

  /** Selects this row or tab. */
  public void select() {
    runner()
        .act(
            "select",
            (wait, step) -> wait.onEnabled(item -> ItemSelector.pick(wait, step.on(item))));
  }

  /** Selects the item with that title in this pop-up, list or tab group. */
  public void select(String item) {
    runner()
        .act(
            "select " + Texts.quoteBriefly(item) + " in",
            (wait, step) ->
                wait.onEnabled(container -> ItemSelector.select(wait, step.on(container), item)));
  }

  /**
   * Chooses from the menu bar of this application or window. Each step is a {@code String}, whose
   * final ellipsis is optional, or a {@code Pattern}.
   */
  public void selectMenuItem(Object... path) {
    MenuPath menuPath = new MenuPath(path);
    runner()
        .act(
            "choose " + List.of(path) + " in",
            (wait, step) -> menuPath.chooseFromBar(wait, step.on(wait.element())));
  }

  /** Right-clicks it and chooses from the menu that opens, as {@link #selectMenuItem} does. */
  public void contextMenu(Object... path) {
    MenuPath menuPath = new MenuPath(path);
    runner()
        .together(
            () -> {
              rightClick();
              runner()
                  .act(
                      "choose " + List.of(path) + " from the menu of",
                      (wait, step) ->
                          menuPath.chooseFromOpenMenu(wait, chain.root().application()));
            });
  }

  /** Scrolls it into view. A long or virtual list is paged through to it. */
  public void scrollTo() {
    runner()
        .act(
            "scroll to",
            (wait, step) -> {
              var unused =
                  wait.ignoringGone(
                      () -> {
                        RowPaging.reach(chain);
                        return Optional.empty();
                      });
              Element element = step.on(wait.element());
              Actionability.scrollIntoView(element);
              wait.confirm(element, () -> !element.visibleFrame().isEmpty(), () -> Obstacle.HIDDEN);
            });
  }

  /** Gives it the focus and types a key string, such as {@code "Hello\\CMD+s"}. */
  public void type(String keys) {
    runner().typing(keys, false, (desktop, part) -> desktop.keyboard().type(part));
  }

  /** Gives it the focus and types text in which a backslash is just a backslash. */
  public void typeLiteral(String text) {
    runner().typing(text, true, (desktop, part) -> desktop.keyboard().typeLiteral(part));
  }

  /** Clicks the centre of its visible part with the real pointer. */
  public void click() {
    runner().pointing("click", Mouse::click);
  }

  /** The same with any button, any number of times. */
  public void click(MouseButton button, int count) {
    runner().pointing("click", (mouse, point) -> mouse.click(point, button, count));
  }

  /** Clicks it twice. */
  public void doubleClick() {
    runner().pointing("double-click", Mouse::doubleClick);
  }

  /** Clicks it three times. */
  public void tripleClick() {
    runner().pointing("triple-click", Mouse::tripleClick);
  }

  /** Clicks it with the right button. */
  public void rightClick() {
    runner().pointing("right-click", Mouse::rightClick);
  }

  /** Clicks it with the middle button. */
  public void middleClick() {
    runner().pointing("middle-click", Mouse::middleClick);
  }

  /** Holds the left button down on it for that long. */
  public void longPress(Duration duration) {
    runner().pointing("long-press", (mouse, point) -> mouse.longPress(point, duration));
  }

  /** Rests the pointer on it. */
  public void hover() {
    runner().pointing("hover over", Mouse::hover);
  }

  /** Turns the wheel over it: right by {@code dx} and down by {@code dy} notches. */
  public void scroll(int dx, int dy) {
    runner()
        .pointing(
            "scroll",
            (mouse, point) -> {
              mouse.moveTo(point);
              mouse.scroll(dx, dy);
            });
  }

  /**
   * Drags it and drops it on the target.
   *
   * @throws ElementGoneException if its application or the target's ends during the drag
   */
  public void dragTo(Target target) {
    runner().together(() -> runner().drag(target));
  }

  /** Drags fast from it in a direction, and lets go at full speed. */
  public void flick(Direction direction) {
    runner().pointing("flick", (mouse, point) -> mouse.flick(point, direction));
  }

  /**
   * Moves two fingers on it until they are {@code scale} times as far apart: 2 zooms in, and 0.5
   * zooms out. It waits as {@link #click()} does.
   *
   * @throws IllegalArgumentException unless the scale is from 0.05 to 20
   * @throws UnsupportedException on a desktop without touch input, such as X11 or sway
   */
  @LowPriorityInOverloadResolution // A Kotlin script's own Locator.pinch still wins.
  public void pinch(double scale) {
    runner().touching(new TwoFingerGesture.Pinch(scale));
  }

  /**
   * Turns two fingers around its centre. Positive degrees are clockwise. It waits as {@link
   * #click()} does.
   *
   * @throws IllegalArgumentException unless the degrees are from -3600 to 3600
   * @throws UnsupportedException on a desktop without touch input, such as X11 or sway
   */
  @LowPriorityInOverloadResolution // A Kotlin script's own Locator.rotate still wins.
  public void rotate(double degrees) {
    runner().touching(new TwoFingerGesture.Rotation(degrees));
  }

  /** Makes it ready for the mouse and gives the centre of its visible part. */
  @Override
  public Point point() {
    return runner().withinDeadline(wait -> Actionability.forPointer(wait, Element::point)).point();
  }

  /** A target for the mouse at that offset from its top left corner. */
  public Target at(int x, int y) {
    return () ->
        runner()
            .withinDeadline(
                wait ->
                    Actionability.forPointer(
                        wait, element -> element.get(Attribute.POSITION).plus(x, y)))
            .point();
  }

  /**
   * A picture of its visible part; for an application, of its main window. A window that is
   * covered, minimized or on another workspace is brought to the front first.
   *
   * @throws dev.axle.model.WaitTimeoutException if another window stays over it
   * @throws IllegalArgumentException if no part of it is on the screen
   */
  public Screenshot screenshot() {
    return LocatorCapture.take(runner());
  }

  /**
   * Outlines it until the result is closed.
   *
   * @throws UnsupportedException for a view of this JVM
   */
  public Registration highlight() {
    return runner()
        .owner()
        .orElseThrow(
            () ->
                new UnsupportedException(
                    "This element belongs to no desktop. Pass its frame to Desktop.highlight."))
        .highlight(runner().read(LocatorCapture::area));
  }

  /**
   * Subscribes, runs {@code cause}, waits 10 s for the notification, and returns a locator of its
   * sender. An application hears all its elements.
   */
  public Locator awaitNotification(NotificationKind kind, Runnable cause) {
    return awaitNotification(kind, any -> true, Subscription.DEFAULT_TIMEOUT, cause);
  }

  /** The same with a filter and a timeout. */
  public Locator awaitNotification(
      NotificationKind kind,
      Predicate<? super Notification> filter,
      Duration timeout,
      Runnable cause) {
    return runner()
        .steps()
        .run(
            "await " + kind + " from " + this,
            step -> fixed(element().awaitNotification(kind, filter, timeout, cause).sender()));
  }

  /** What it looks for, such as {@code button[title="Save"] in dialog}. */
  @Override
  public String toString() {
    return chain.toString();
  }

  LocatorRunner runner() {
    return new LocatorRunner(this);
  }

  Locator fixed(Element element) {
    return new Locator(LocatorChain.to(element), timeout);
  }
}
