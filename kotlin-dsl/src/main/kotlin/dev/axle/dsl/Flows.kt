package dev.axle.dsl

import dev.axle.desktop.BeanProperty
import dev.axle.desktop.Locator
import dev.axle.desktop.Streams
import dev.axle.model.Attribute
import dev.axle.model.Element
import dev.axle.model.InterruptedCallException
import dev.axle.model.Notification
import dev.axle.model.NotificationKind
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.runInterruptible
import java.awt.event.ActionEvent
import java.util.concurrent.Flow.Publisher
import java.util.concurrent.Flow.Subscriber
import java.util.concurrent.Flow.Subscription

/**
 * The attribute's current value and then each change. It completes when the element goes or its desktop closes, and
 * cancelling unregisters. A slow collector gets the latest value, not a backlog.
 */
public fun <T : Any> Element.values(attribute: Attribute<T>): Flow<T> = watch(attribute).toFlow()

/** The same for the element that this waits for now. Throws `NoMatchException` if there is none. */
public fun <T : Any> Locator.watch(attribute: Attribute<T>): Flow<T> = element().values(attribute)

/**
 * Its notifications of those kinds; for an application, those of all its elements. It registers before its collector
 * first suspends, and completes when the application ends or its desktop closes.
 */
public fun Element.notifications(kind: NotificationKind, vararg more: NotificationKind): Flow<Notification> =
    watch(setOf(kind, *more)).toFlow()

/** The same for the element that this waits for now. Throws `NoMatchException` if there is none. */
public fun Locator.notifications(kind: NotificationKind, vararg more: NotificationKind): Flow<Notification> =
    element().notifications(kind, *more)

/** A bean's property, to watch or to bind to. Fails as [BeanProperty.of] does. */
public inline fun <reified T : Any> beanProperty(bean: Any, name: String): BeanProperty<T> =
    BeanProperty.of(bean, name, T::class.javaObjectType)

/** Its current value and then each change, without nulls. Fails as [BeanProperty.watch] does. */
public fun <T : Any> BeanProperty<T>.values(): Flow<T> = watch().toFlow()

/** The action events of a button, a field, a timer or the like. Fails as [Streams.actionEvents] does. */
public fun actionEvents(source: Any): Flow<ActionEvent> = Streams.actionEvents(source).toFlow()

/** Keeps the attribute set to each value until this flow ends or the caller is cancelled. Fails as `set` does. */
public suspend fun <T : Any> Flow<T>.bindTo(target: Element, attribute: Attribute<T>): Unit =
    collect { cancellable { target.set(attribute, it) } }

/** The same for the element that [target] waits for at the start. */
public suspend fun <T : Any> Flow<T>.bindTo(target: Locator, attribute: Attribute<T>): Unit =
    bindTo(cancellable { target.element() }, attribute)

/** The same for a bean's property. */
public suspend fun <T : Any> Flow<T>.bindTo(target: BeanProperty<T>): Unit = collect { cancellable { target.set(it) } }

/** Cancelling interrupts the call, and is no failure. */
private suspend fun <T> cancellable(call: () -> T): T = try {
    runInterruptible(Dispatchers.IO, call)
} catch (interrupted: InterruptedCallException) {
    currentCoroutineContext().ensureActive()
    throw interrupted
}

/** Asks for one value at a time, so that the publisher's own rules for a slow subscriber hold. */
private fun <T : Any> Publisher<T>.toFlow(): Flow<T> = flow {
    val inbox = Inbox<T>()
    subscribe(inbox)
    try {
        inbox.subscription.request(1)
        for (value in inbox.values) {
            emit(value)
            inbox.subscription.request(1)
        }
    } finally {
        inbox.subscription.cancel()
    }
}

/** Axle's publishers call [onSubscribe] before `subscribe` returns. */
private class Inbox<T : Any> : Subscriber<T> {
    val values = Channel<T>(1)
    lateinit var subscription: Subscription

    override fun onSubscribe(subscription: Subscription) {
        this.subscription = subscription
    }

    override fun onNext(item: T) {
        values.trySend(item).getOrThrow()
    }

    override fun onError(throwable: Throwable) {
        values.close(throwable)
    }

    override fun onComplete() {
        values.close()
    }
}
