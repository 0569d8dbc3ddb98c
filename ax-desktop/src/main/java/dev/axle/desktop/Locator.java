package dev.axle.desktop;

import dev.axle.keyboard.Keys;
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
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.Subscription;
import dev.axle.model.Target;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.element.ElementRegistry;
import dev.axle.model.internal.text.Texts;
import dev.axle.mouse.Mouse;
import dev.axle.mouse.MouseButton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  final LocatorChain route;
  private final @Nullable Duration timeout;

  Locator(LocatorChain route, @Nullable Duration timeout) {
    this.route = route;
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
    return new Locator(new LocatorChain.Searched(route, query), timeout);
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
    return new Locator(new LocatorChain.Cell(route, header), timeout);
  }

  /** A locator of the match at that position, counted from 1. */
  public Locator nth(int position) {
    return new Locator(route.narrow(query -> query.nth(position)), timeout);
  }

  /** The same locator, but a second match is an error. */
  public Locator strict() {
    return new Locator(route.narrow(Query::strict), timeout);
  }

  /** The same locator with its own timeout, which those found from it inherit. */
  public Locator withTimeout(Duration timeout) {
    return new Locator(route, timeout);
  }

  /** How long it waits: its own timeout, or else its desktop's. */
  public Duration timeout() {
    return timeout != null
        ? timeout
        : owner().map(Desktop::timeout).orElse(Desktop.DEFAULT_TIMEOUT);
  }

  /** Waits for its element and returns it. */
  public Element element() {
    return steps().masked(() -> attempt().element());
  }

  /** Its element if there is one now. Does not wait. */
  public Optional<Element> elementNow() {
    try {
      return route.first().filter(Element::exists);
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
    return attempt().tolerant(() -> Optional.of(route.all())).orElse(List.of()).stream()
        .map(this::fixed)
        .toList();
  }

  /** How many elements fit now. Does not wait. */
  public int count() {
    return all().size();
  }

  /** Waits for its element, and returns this locator. */
  public Locator waitFor() {
    act("wait for", (attempt, step) -> step.on(attempt.element()));
    return this;
  }

  /** Waits until no element fits. */
  public void waitUntilGone() {
    act(
        "wait for the end of",
        (attempt, step) -> {
          if (!ChangeWaiter.holds(route.root(), attempt.deadline, () -> !exists())) {
            throw new WaitTimeoutException(
                this + " is still there after " + attempt.deadline + ".");
          }
        });
  }

  /** Reads an attribute of its element. */
  public <T> T get(Attribute<T> attribute) {
    return read(element -> element.get(attribute));
  }

  /** Reads an attribute of its element; empty if that has no value for it. */
  public <T> Optional<T> getOptional(Attribute<T> attribute) {
    return read(element -> element.getOptional(attribute));
  }

  /** Reads a parameterized attribute of its element. */
  public <P, T> T get(ParameterizedAttribute<P, T> attribute, P parameter) {
    return get(attribute.at(parameter));
  }

  /** Its element's {@linkplain Element#text text}. */
  public String text() {
    return read(Element::text);
  }

  /** A copy of its element's subtree. */
  public Snapshot snapshot() {
    return read(Element::snapshot);
  }

  /** Presses it through accessibility; the pointer stays where it is. */
  public void press() {
    act(
        "press",
        (attempt, step) -> attempt.onEnabled(element -> step.on(element).perform(Action.PRESS)));
  }

  /** Performs any accessibility action. */
  public void perform(Action action) {
    act(action.name(), (attempt, step) -> step.on(attempt.enabled()).perform(action));
  }

  /** Sets its value: text, a number, a state, or a pop-up's item. */
  public void set(Object value) {
    set(Attribute.VALUE, value);
  }

  /** Sets an attribute. */
  public <T> void set(Attribute<T> attribute, T value) {
    act(
        "set " + attribute + " of",
        (attempt, step) -> {
          Element element = step.on(attempt.enabled());
          step.enters(element, Attribute.format(value));
          element.set(attribute, value);
        });
  }

  /** Raises its window and gives it the keyboard focus. */
  public void setFocus() {
    act("focus", (attempt, step) -> step.on(Actionability.forKeys(attempt)));
  }

  /** Replaces its text, literally, and checks the result. */
  public void fill(String text) {
    act(
        "fill",
        (attempt, step) ->
            attempt.onEnabled(
                field -> {
                  step.enters(step.on(field), text);
                  ElementEditor.fill(attempt, field, text);
                }));
  }

  /** Turns it on, unless it is. */
  public void check() {
    setState("check", Attribute.CHECKED, true);
  }

  /** Turns it off, unless it is. */
  public void uncheck() {
    setState("uncheck", Attribute.CHECKED, false);
  }

  /** Expands it, unless it is. */
  public void expand() {
    setState("expand", Attribute.EXPANDED, true);
  }

  /** Collapses it, unless it is. */
  public void collapse() {
    setState("collapse", Attribute.EXPANDED, false);
  }

  /** Selects this row or tab. */
  public void select() {
    act(
        "select",
        (attempt, step) -> attempt.onEnabled(item -> ElementEditor.pick(attempt, step.on(item))));
  }

  /** Selects the item with that title in this pop-up, list or tab group. */
  public void select(String item) {
    act(
        "select " + Texts.quoteBriefly(item) + " in",
        (attempt, step) ->
            attempt.onEnabled(
                container -> ElementEditor.select(attempt, step.on(container), item)));
  }

  /**
   * Chooses from the menu bar of this application or window. Each step is a {@code String}, whose
   * final ellipsis is optional, or a {@code Pattern}.
   */
  public void selectMenuItem(Object... path) {
    MenuPath menus = new MenuPath(path);
    act(
        "choose " + List.of(path) + " in",
        (attempt, step) -> menus.chooseFromBar(attempt, step.on(attempt.element())));
  }

  /** Right-clicks it and chooses from the menu that opens, as {@link #selectMenuItem} does. */
  public void contextMenu(Object... path) {
    MenuPath menus = new MenuPath(path);
    rightClick();
    act(
        "choose " + List.of(path) + " from the menu of",
        (attempt, step) -> menus.chooseFromOpenMenu(attempt, route.root().application()));
  }

  /** Scrolls it into view. */
  public void scrollTo() {
    act(
        "scroll to",
        (attempt, step) -> {
          Element element = step.on(attempt.element());
          Actionability.scrollIntoView(element);
          attempt.confirm(element, () -> !element.visibleFrame().isEmpty(), () -> "is not visible");
        });
  }

  /** Gives it the focus and types a key string, such as {@code "Hello\\CMD+s"}. */
  public void type(String keys) {
    Keys.check(keys);
    typing(keys, false, desktop -> desktop.keyboard().type(keys));
  }

  /** Gives it the focus and types text in which a backslash is just a backslash. */
  public void typeLiteral(String text) {
    Keys.checkLiteral(text);
    typing(text, true, desktop -> desktop.keyboard().typeLiteral(text));
  }

  /** Clicks the centre of its visible part with the real pointer. */
  public void click() {
    pointing("click", Mouse::click);
  }

  /** The same with any button, any number of times. */
  public void click(MouseButton button, int count) {
    pointing("click", (mouse, point) -> mouse.click(point, button, count));
  }

  /** Clicks it twice. */
  public void doubleClick() {
    pointing("double-click", Mouse::doubleClick);
  }

  /** Clicks it three times. */
  public void tripleClick() {
    pointing("triple-click", Mouse::tripleClick);
  }

  /** Clicks it with the right button. */
  public void rightClick() {
    pointing("right-click", Mouse::rightClick);
  }

  /** Clicks it with the middle button. */
  public void middleClick() {
    pointing("middle-click", Mouse::middleClick);
  }

  /** Holds the left button down on it for that long. */
  public void longPress(Duration duration) {
    pointing("long-press", (mouse, point) -> mouse.longPress(point, duration));
  }

  /** Rests the pointer on it. */
  public void hover() {
    pointing("hover over", Mouse::hover);
  }

  /** Turns the wheel over it: right by {@code dx} and down by {@code dy} notches. */
  public void scroll(int dx, int dy) {
    pointing(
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
    Point drop = target.point();
    Object held = target instanceof Locator locator ? locator.route.root() : target;
    List<Element> applications =
        Stream.of(route.root(), held)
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

  /** Drags fast from it in a direction, and lets go at full speed. */
  public void flick(Direction direction) {
    pointing("flick", (mouse, point) -> mouse.flick(point, direction));
  }

  /** Makes it ready for the mouse and gives the centre of its visible part. */
  @Override
  public Point point() {
    return Actionability.forPointer(attempt(), Element::point).point();
  }

  /** A target for the mouse at that offset from its top left corner. */
  public Target at(int x, int y) {
    return () ->
        Actionability.forPointer(attempt(), element -> element.get(Attribute.POSITION).plus(x, y))
            .point();
  }

  /** What is on the screen where its visible part is; for an application, its main window. */
  public Screenshot screenshot() {
    return onDesktop(desktop -> desktop.screenshot(read(Locator::area)));
  }

  /**
   * Outlines it until the result is closed.
   *
   * @throws UnsupportedException for a view of this JVM
   */
  public Registration highlight() {
    return owner()
        .orElseThrow(
            () ->
                new UnsupportedException(
                    "This element belongs to no desktop. Pass its frame to Desktop.highlight."))
        .highlight(read(Locator::area));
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
    return steps()
        .run(
            "await " + kind + " from " + this,
            step -> fixed(element().awaitNotification(kind, filter, timeout, cause).sender()));
  }

  /** What it looks for, such as {@code button[title="Save"] in dialog}. */
  @Override
  public String toString() {
    return route.toString();
  }

  LocatorWait attempt() {
    return new LocatorWait(route, timeout());
  }

  Locator fixed(Element element) {
    return new Locator(LocatorChain.to(element), timeout);
  }

  StepRunner steps() {
    return owner().map(desktop -> desktop.steps).orElseGet(StepRunner::new);
  }

  private static Rect area(Element element) {
    return (element.role().isA(Role.APPLICATION) ? element.get(Attribute.MAIN_WINDOW) : element)
        .visibleFrame();
  }

  private <T> T read(Function<Element, T> reader) {
    return steps()
        .masked(
            () -> attempt().until(element -> Optional.of(reader.apply(element)), element -> ""));
  }

  private void act(String verb, BiConsumer<LocatorWait, StepRunner.Running> body) {
    steps()
        .run(
            verb + " " + this,
            step -> {
              body.accept(attempt(), step);
              return true;
            });
  }

  private void setState(String verb, Attribute<Boolean> state, boolean wanted) {
    act(
        verb,
        (attempt, step) ->
            attempt.onEnabled(
                element -> ElementEditor.setState(attempt, step.on(element), state, wanted)));
  }

  private void typing(String text, boolean literal, Consumer<Desktop> typist) {
    act(
        "type into",
        (attempt, step) -> {
          Element target = step.on(Actionability.forKeys(attempt));
          step.types(target, text, literal, () -> useDesktop(typist));
        });
  }

  private void pointing(String verb, BiConsumer<Mouse, Point> gesture) {
    act(
        verb,
        (attempt, step) -> {
          Actionability.Aim aim = Actionability.forPointer(attempt, Element::point);
          step.on(aim.element());
          useDesktop(desktop -> gesture.accept(desktop.mouse(), aim.point()));
        });
  }

  private Optional<Desktop> owner() {
    return ElementRegistry.ownerOf(route.root()) instanceof Desktop desktop
        ? Optional.of(desktop)
        : Optional.empty();
  }

  private void useDesktop(Consumer<Desktop> use) {
    onDesktop(
        desktop -> {
          use.accept(desktop);
          return true;
        });
  }

  private <T> T onDesktop(Function<Desktop, T> use) {
    Optional<Desktop> owner = owner();
    if (owner.isPresent()) {
      return use.apply(owner.get());
    }
    try (Desktop current = Desktop.current()) {
      return use.apply(current);
    }
  }
}
