package dev.axle.desktop;

import dev.axle.desktop.ExpectedCondition.Answer;
import dev.axle.desktop.internal.snapshot.SnapshotFile;
import dev.axle.model.Attribute;
import dev.axle.model.AxleException;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.SyntaxException;
import dev.axle.model.audit.Doctor;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * What a locator is expected to find. Each method tries again whenever the application changes,
 * until it holds or the locator's timeout is up. Then it throws {@link AssertionError} with what
 * was expected, what was there, and what was tried. Those that hold return a locator of the match.
 *
 * <p>An expected value is a {@link Match}, a {@code Pattern} to be found in the text, or a value to
 * be {@linkplain Match#equalTo equal to}.
 */
public final class Expectation {
  static final String UPDATE_PROPERTY = "axle.updateSnapshots";

  private final Locator locator;

  Expectation(Locator locator) {
    this.locator = locator;
  }

  /** The same with its own timeout. */
  public Expectation withTimeout(Duration timeout) {
    return new Expectation(locator.withTimeout(timeout));
  }

  /** The opposites of these expectations. */
  public Negation not() {
    return new Negation(locator);
  }

  /** There is such an element. */
  public Locator toExist() {
    return require(ExpectedConditions.exists());
  }

  /** There is no such element. */
  public void toBeGone() {
    not().toExist();
  }

  /** Just that many elements fit. Returns them all, breadth first. */
  public List<Locator> toHaveCount(int count) {
    return new ExpectationPoller(locator, ExpectedConditions.count(count), Answer.YES)
        .require()
        .matches();
  }

  /** One of its children fits. Returns that child. */
  public Locator toHaveChild(Query query) {
    return require(ExpectedConditions.child(query));
  }

  /** The same by {@linkplain Query#parse selector}. */
  public Locator toHaveChild(String selector) {
    return toHaveChild(Query.parse(selector));
  }

  /** One of its descendants fits. Returns that descendant. */
  public Locator toHaveDescendant(Query query) {
    return require(ExpectedConditions.descendant(query));
  }

  /** The same by {@linkplain Query#parse selector}. */
  public Locator toHaveDescendant(String selector) {
    return toHaveDescendant(Query.parse(selector));
  }

  /** Its attribute has the expected value. */
  public Locator toHave(Attribute<?> attribute, Object expected) {
    return require(ExpectedConditions.attribute(attribute, expected));
  }

  /** It has the expected value. */
  public Locator toHaveValue(Object expected) {
    return toHave(Attribute.VALUE, expected);
  }

  /** It has the expected title. */
  public Locator toHaveTitle(Object expected) {
    return toHave(Attribute.TITLE, expected);
  }

  /** It has the expected {@linkplain Locator#text text}: its value, or else its title. */
  public Locator toHaveText(Object expected) {
    return require(ExpectedConditions.text(expected));
  }

  /** It is in that state, such as {@link Attribute#SELECTED} or {@link Attribute#EXPANDED}. */
  public Locator toBe(Attribute<Boolean> state) {
    return require(ExpectedConditions.state(state));
  }

  /** It can be operated. */
  public Locator toBeEnabled() {
    return toBe(Attribute.ENABLED);
  }

  /** It is on. */
  public Locator toBeChecked() {
    return toBe(Attribute.CHECKED);
  }

  /** Keys go to it. */
  public Locator toBeFocused() {
    return toBe(Attribute.FOCUSED);
  }

  /** It is on the screen, covered or not. */
  public Locator toBeShowing() {
    return toBe(Attribute.SHOWING);
  }

  /**
   * Its subtree is as a text file tells; a failure shows a diff. With the system property {@code
   * axle.updateSnapshots=true}, a file that is missing or does not fit is written instead. Its
   * patterns, gaps and comments are kept where they still hold.
   *
   * @throws SyntaxException with the line, if the file is no snapshot
   * @throws AxleException if the file cannot be read or written
   */
  public Locator toMatchSnapshot(Path file) {
    SnapshotFile expected = SnapshotFile.read(file);
    if (!Boolean.getBoolean(UPDATE_PROPERTY)) {
      return require(ExpectedConditions.snapshot(expected, file));
    }
    // The whole timeout passes before a rewrite, so that the application has come to rest.
    boolean fits =
        new ExpectationPoller(locator, ExpectedConditions.snapshot(expected, file), Answer.YES)
            .holds();
    Locator match = toExist();
    if (!fits) {
      expected.update(match.element().snapshot(expected.attributes(), Integer.MAX_VALUE));
    }
    return match;
  }

  /**
   * The accessibility doctor finds nothing in it. A failure lists the findings with their cures.
   */
  public Locator toBeAccessible() {
    return toBeAccessible(Doctor.standard());
  }

  /** The same by a doctor with other rules, exemptions or a baseline. */
  public Locator toBeAccessible(Doctor doctor) {
    return require(ExpectedConditions.accessible(doctor));
  }

  private Locator require(ExpectedCondition condition) {
    return locator.fixed(
        Objects.requireNonNull(
            new ExpectationPoller(locator, condition, Answer.YES).require().subject()));
  }
}
