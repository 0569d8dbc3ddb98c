// Java's expectations as sentences. Each retries until it holds or the locator's timeout is up, and then throws
// AssertionError. The positive ones return the match.

package dev.axle.dsl

import dev.axle.desktop.Expect.expect
import dev.axle.desktop.Locator
import dev.axle.model.Attribute
import dev.axle.model.Element
import dev.axle.model.Query
import dev.axle.model.audit.Doctor
import java.nio.file.Path

/** There is such an element. */
public fun Locator.shouldExist(): Locator = expect(this).toExist()

/** There is no such element. */
public fun Locator.shouldBeGone(): Unit = expect(this).toBeGone()

/** One of its descendants fits. Returns that descendant. */
public infix fun Locator.shouldHave(descendant: Query): Locator = expect(this).toHaveDescendant(descendant)

/** It is there, and none of its descendants fits. */
public infix fun Locator.shouldNotHave(descendant: Query): Unit = expect(this).not().toHaveDescendant(descendant)

/** One of its children fits. Returns that child. */
public infix fun Locator.shouldHaveChild(child: Query): Locator = expect(this).toHaveChild(child)

/** It is there, and none of its children fits. */
public infix fun Locator.shouldNotHaveChild(child: Query): Unit = expect(this).not().toHaveChild(child)

/** Just that many elements fit. Returns them all. */
public infix fun Locator.shouldHaveCount(count: Int): List<Locator> = expect(this).toHaveCount(count)

/** Another number of elements fit. */
public infix fun Locator.shouldNotHaveCount(count: Int): Unit = expect(this).not().toHaveCount(count)

/** Its attribute equals [value]; or passes it, if that is a [Regex] or a `Match`. */
public fun Locator.shouldHave(attribute: Attribute<*>, value: Any): Locator = expect(this).toHave(attribute, value)

/** It is there, and its attribute has another value or none. */
public fun Locator.shouldNotHave(attribute: Attribute<*>, value: Any): Unit =
    expect(this).not().toHave(attribute, value)

/** Its value equals or passes [value]. */
public infix fun Locator.shouldHaveValue(value: Any): Locator = expect(this).toHaveValue(value)

/** It is there, with another value or none. */
public infix fun Locator.shouldNotHaveValue(value: Any): Unit = expect(this).not().toHaveValue(value)

/** Its title equals or passes [title]. */
public infix fun Locator.shouldHaveTitle(title: Any): Locator = expect(this).toHaveTitle(title)

/** It is there, with another title. */
public infix fun Locator.shouldNotHaveTitle(title: Any): Unit = expect(this).not().toHaveTitle(title)

/** Its value, or else its title, equals or passes [text]. */
public infix fun Locator.shouldHaveText(text: Any): Locator = expect(this).toHaveText(text)

/** It is there, with another text. */
public infix fun Locator.shouldNotHaveText(text: Any): Unit = expect(this).not().toHaveText(text)

/** It is in that state, such as `ENABLED` or `CHECKED`. */
public infix fun Locator.shouldBe(state: Attribute<Boolean>): Locator = expect(this).toBe(state)

/** It is there, and not in that state. */
public infix fun Locator.shouldNotBe(state: Attribute<Boolean>): Unit = expect(this).not().toBe(state)

/** Its subtree is as the text file tells. Throws `SyntaxException` if the file is no snapshot. */
public infix fun Locator.shouldMatchSnapshot(file: Path): Locator = expect(this).toMatchSnapshot(file)

/** The accessibility doctor finds nothing in it. A failure lists the findings with their cures. */
public fun Locator.shouldBeAccessible(doctor: Doctor = Doctor.standard()): Locator = expect(this).toBeAccessible(doctor)

/** The same for an element. */
public fun Element.shouldBeAccessible(doctor: Doctor = Doctor.standard()): Locator = expect(this).toBeAccessible(doctor)
