// Java's methods that take a time, for kotlin.time. Each fails as the method of its name does.

package dev.axle.dsl

import dev.axle.desktop.App
import dev.axle.desktop.Desktop
import dev.axle.desktop.Launch
import dev.axle.desktop.Locator
import dev.axle.model.Notification
import dev.axle.model.Subscription
import kotlin.time.Duration
import kotlin.time.toJavaDuration
import kotlin.time.toKotlinDuration

/** How long its locators wait unless they are told otherwise: 5 s at first. */
public var Desktop.timeout: Duration
    get() = timeout().toKotlinDuration()
    set(value) = setTimeout(value.toJavaDuration())

/** Sets how long an application may take to answer before it counts as not responding. */
public fun Desktop.setMessagingTimeout(timeout: Duration): Unit = setMessagingTimeout(timeout.toJavaDuration())

/** The same for one application. */
public fun App.setMessagingTimeout(timeout: Duration): Unit = setMessagingTimeout(timeout.toJavaDuration())

/** Asks it to quit, and waits that long for its end. */
public fun App.quit(timeout: Duration): Unit = quit(timeout.toJavaDuration())

/** With that long for its first window. */
public fun Launch.withTimeout(timeout: Duration): Launch = withTimeout(timeout.toJavaDuration())

/** The same locator with its own timeout, which those found from it inherit. */
public fun Locator.withTimeout(timeout: Duration): Locator = withTimeout(timeout.toJavaDuration())

/** Holds the left button down on it for that long. */
public fun Locator.longPress(time: Duration): Unit = longPress(time.toJavaDuration())

/** Takes the oldest notification that is held, or waits that long for the next. */
public fun Subscription.await(timeout: Duration): Notification = await(timeout.toJavaDuration())
