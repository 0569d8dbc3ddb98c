// The mouse with the verb first. Given a locator, a verb waits and fails as the locator's method does. Given any other
// target, it needs a DesktopScope, and fails as Mouse does.

package dev.axle.dsl

import dev.axle.desktop.Locator
import dev.axle.model.Direction
import dev.axle.model.Point
import dev.axle.model.Target
import dev.axle.mouse.MouseButton
import kotlin.time.Duration
import kotlin.time.toJavaDuration

/** Clicks it with the real pointer. */
public fun click(target: Locator, button: MouseButton = MouseButton.LEFT, count: Int = 1): Unit =
    target.click(button, count)

/** The same for any target, such as a point. */
public fun DesktopScope.click(target: Target, button: MouseButton = MouseButton.LEFT, count: Int = 1): Unit =
    if (target is Locator) target.click(button, count) else desktop.mouse().click(target, button, count)

/** Clicks it twice. */
public fun doubleClick(target: Locator): Unit = target.doubleClick()

/** The same for any target, such as a point. */
public fun DesktopScope.doubleClick(target: Target): Unit =
    if (target is Locator) target.doubleClick() else desktop.mouse().doubleClick(target)

/** Clicks it three times. */
public fun tripleClick(target: Locator): Unit = target.tripleClick()

/** The same for any target, such as a point. */
public fun DesktopScope.tripleClick(target: Target): Unit =
    if (target is Locator) target.tripleClick() else desktop.mouse().tripleClick(target)

/** Clicks it with the right button. */
public fun rightClick(target: Locator): Unit = target.rightClick()

/** The same for any target, such as a point. */
public fun DesktopScope.rightClick(target: Target): Unit =
    if (target is Locator) target.rightClick() else desktop.mouse().rightClick(target)

/** Clicks it with the middle button. */
public fun middleClick(target: Locator): Unit = target.middleClick()

/** The same for any target, such as a point. */
public fun DesktopScope.middleClick(target: Target): Unit =
    if (target is Locator) target.middleClick() else desktop.mouse().middleClick(target)

/** Rests the pointer on it. */
public fun hover(target: Locator): Unit = target.hover()

/** The same for any target, such as a point. */
public fun DesktopScope.hover(target: Target): Unit =
    if (target is Locator) target.hover() else desktop.mouse().hover(target)

/** Holds the left button down on it for that long. */
public fun longPress(target: Locator, time: Duration): Unit = target.longPress(time)

/** The same for any target, such as a point. */
public fun DesktopScope.longPress(target: Target, time: Duration): Unit =
    if (target is Locator) target.longPress(time) else desktop.mouse().longPress(target, time.toJavaDuration())

/** Drags it and drops it on [to]. */
public fun drag(from: Locator, to: Target): Unit = from.dragTo(to)

/** The same from any target. */
public fun DesktopScope.drag(from: Target, to: Target): Unit =
    if (from is Locator) from.dragTo(to) else desktop.mouse().drag(from, to)

/** Drags from where the pointer is. */
public fun DesktopScope.dragTo(to: Target): Unit = desktop.mouse().dragTo(to)

/** Turns the wheel over it: right by [dx] and down by [dy] notches. */
public fun scroll(target: Locator, dx: Int = 0, dy: Int = 0): Unit = target.scroll(dx, dy)

/** The same where the pointer is. */
public fun DesktopScope.scroll(dx: Int = 0, dy: Int = 0): Unit = desktop.mouse().scroll(dx, dy)

/** Moves the pointer to the target. While a button is held, this drags. */
public fun DesktopScope.moveTo(target: Target): Unit = desktop.mouse().moveTo(target)

/** Drags fast from the target, and lets go at full speed. */
public fun flick(from: Locator, direction: Direction): Unit = from.flick(direction)

/** The same from any target. */
public fun DesktopScope.flick(from: Target, direction: Direction): Unit =
    if (from is Locator) from.flick(direction) else desktop.mouse().flick(from, direction)

// These two have no form on DesktopScope, which would hide a script's own function of that name.

/** Moves two fingers on it until they are [scale] times as far apart. Needs a desktop with touch input. */
public fun pinch(target: Locator, scale: Number): Unit = target.pinch(scale.toDouble())

/** Turns two fingers around its centre, clockwise for positive [degrees]. Needs a desktop with touch input. */
public fun rotate(target: Locator, degrees: Number): Unit = target.rotate(degrees.toDouble())

/** Where the pointer is. */
public val DesktopScope.pointer: Point
    get() = desktop.mouse().position()

/** Keeps a mouse button down while [block] runs, and releases it however that ends. */
public fun DesktopScope.holding(button: MouseButton, block: () -> Unit): Unit = desktop.mouse().holding(button, block)
