package dev.axle.dsl

import dev.axle.desktop.Locator
import dev.axle.model.Notification
import dev.axle.model.NotificationKind
import dev.axle.model.Subscription
import kotlin.time.Duration
import kotlin.time.toJavaDuration
import kotlin.time.toKotlinDuration

private val NOTIFICATION_TIMEOUT = Subscription.DEFAULT_TIMEOUT.toKotlinDuration()

/** Waits for its element and returns the locator. Throws `NoMatchException` at the locator's timeout. */
public fun waitFor(target: Locator): Locator = target.waitFor()

/** The same with a timeout for this wait alone. */
public fun Locator.waitFor(timeout: Duration): Locator = also { withTimeout(timeout).waitFor() }

/** The same with the verb first. */
@JvmName("waitForTarget")
public fun waitFor(target: Locator, timeout: Duration): Locator = target.waitFor(timeout)

/** Waits until no element fits. Throws `WaitTimeoutException` at the locator's timeout. */
public fun waitUntilGone(target: Locator): Unit = target.waitUntilGone()

/** The same with a timeout for this wait alone. */
public fun Locator.waitUntilGone(timeout: Duration): Unit = withTimeout(timeout).waitUntilGone()

/** The same with the verb first. */
@JvmName("waitUntilTargetGone")
public fun waitUntilGone(target: Locator, timeout: Duration): Unit = target.waitUntilGone(timeout)

/**
 * Subscribes, runs [cause], and waits for a notification that [where] accepts. Returns a locator of its sender. An
 * application hears all its elements. Throws `WaitTimeoutException` if none comes.
 */
public fun Locator.awaitNotification(
    kind: NotificationKind,
    timeout: Duration = NOTIFICATION_TIMEOUT,
    where: (Notification) -> Boolean = { true },
    cause: () -> Unit = {},
): Locator = awaitNotification(kind, where, timeout.toJavaDuration(), cause)

/** The same with the verb first. */
@JvmName("awaitNotificationFrom")
public fun awaitNotification(
    source: Locator,
    kind: NotificationKind,
    timeout: Duration = NOTIFICATION_TIMEOUT,
    where: (Notification) -> Boolean = { true },
    cause: () -> Unit = {},
): Locator = source.awaitNotification(kind, timeout, where, cause)
