package dev.axle.desktop;

import dev.axle.desktop.ExpectedCondition.Answer;
import dev.axle.model.Attribute;
import dev.axle.model.Query;

/**
 * The opposite of an {@link Expectation}, which retries and fails in the same way. The element must
 * be there, except for {@link #toExist} and {@link #toHaveCount}: a mistyped locator does not pass
 * for an element that is "not checked".
 */
public final class Negation {
  private final Locator locator;

  Negation(Locator locator) {
    this.locator = locator;
  }

  /** There is no such element. */
  public void toExist() {
    requireNot(ExpectedConditions.exists());
  }

  /** There is such an element. */
  public void toBeGone() {
    new Expectation(locator).toExist();
  }

  /** Another number of elements fit. */
  public void toHaveCount(int count) {
    requireNot(ExpectedConditions.count(count));
  }

  /** None of its children fits. */
  public void toHaveChild(Query query) {
    requireNot(ExpectedConditions.child(query));
  }

  /** The same by {@linkplain Query#parse selector}. */
  public void toHaveChild(String selector) {
    toHaveChild(Query.parse(selector));
  }

  /** None of its descendants fits. */
  public void toHaveDescendant(Query query) {
    requireNot(ExpectedConditions.descendant(query));
  }

  /** The same by {@linkplain Query#parse selector}. */
  public void toHaveDescendant(String selector) {
    toHaveDescendant(Query.parse(selector));
  }

  /** Its attribute has another value, or none. */
  public void toHave(Attribute<?> attribute, Object unwanted) {
    requireNot(ExpectedConditions.attribute(attribute, unwanted));
  }

  /** It has another value, or none. */
  public void toHaveValue(Object unwanted) {
    toHave(Attribute.VALUE, unwanted);
  }

  /** It has another title. */
  public void toHaveTitle(Object unwanted) {
    toHave(Attribute.TITLE, unwanted);
  }

  /** It has another text. */
  public void toHaveText(Object unwanted) {
    requireNot(ExpectedConditions.text(unwanted));
  }

  /** It is not in that state. */
  public void toBe(Attribute<Boolean> state) {
    requireNot(ExpectedConditions.state(state));
  }

  /** It cannot be operated. */
  public void toBeEnabled() {
    toBe(Attribute.ENABLED);
  }

  /** It is not on. */
  public void toBeChecked() {
    toBe(Attribute.CHECKED);
  }

  /** Keys do not go to it. */
  public void toBeFocused() {
    toBe(Attribute.FOCUSED);
  }

  /** It is there, but not on the screen. */
  public void toBeShowing() {
    toBe(Attribute.SHOWING);
  }

  private void requireNot(ExpectedCondition condition) {
    new ExpectationPoller(locator, condition, Answer.NO).require();
  }
}
