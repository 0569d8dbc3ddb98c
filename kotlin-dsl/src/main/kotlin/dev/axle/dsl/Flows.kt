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
import java.util.concurrent.CompletableFuture
import java.util.concurrent.Flow.Publisher
import java.util.concurrent.Flow.Subscriber
import java.util.concurrent.Flow.Subscription

/**
 * The current value and then each change of an attribute of the element that this waits for now. It completes when the
 * element goes or its desktop closes, and cancelling unregisters. A slow collector gets the latest value, not a
 * backlog. Throws `NoMatchException` if there is no element.
 */
public fun <T : Any> Locator.watch(attribute: Attribute<T>): Flow<T> = element().watch(attribute).asFlow()

/**
 * The notifications of those kinds from the element that this waits for now; for an application, from all its
 * elements. It registers before its collector first suspends, and completes when the application ends or its desktop
 * closes. Throws `NoMatchException` if there is no element.
 */
public fun Locator.watch(kind: NotificationKind, vararg more: NotificationKind): Flow<Notification> =
    element().watch(setOf(kind, *more)).asFlow()

/** A bean's property, to watch or to bind to. Fails as [BeanProperty.of] does. */
public inline fun <reified T : Any> beanProperty(bean: Any, name: String): BeanProperty<T> =
    BeanProperty.of(bean, name, T::class.javaObjectType)

/** The action events of a button, a field, a timer or the like. Fails as [Streams.actionEvents] does. */
public fun actionEvents(source: Any): Flow<ActionEvent> = Streams.actionEvents(source).asFlow()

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

/**
 * What the `watch` of an [Element] or a [BeanProperty] gives, as a flow that fails as that does. It asks for one value
 * at a time, so the publisher's rules for a slow subscriber hold. Cancelling unregisters.
 */
public fun <T : Any> Publisher<T>.asFlow(): Flow<T> = flow {
    val inbox = Inbox<T>()
    subscribe(inbox)
    try {
        inbox.subscription.thenAccept { it.request(1) }
        for (value in inbox.values) {
            emit(value)
            inbox.subscription.join().request(1)
        }
    } finally {
        inbox.subscription.thenAccept(Subscription::cancel)
    }
}

private class Inbox<T : Any> : Subscriber<T> {
    val values = Channel<T>(1)
    val subscription = CompletableFuture<Subscription>()

    override fun onSubscribe(subscription: Subscription) {
        this.subscription.complete(subscription)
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
