// A verb for each accessibility action but press, in both forms. Each waits and fails as Locator.perform does.

package dev.axle.dsl

import dev.axle.desktop.Locator
import dev.axle.model.Action

/** Opens its menu, its list or its context menu. */
public fun Locator.showMenu(): Unit = perform(Action.SHOW_MENU)

/** The same with the verb first. */
@JvmName("showMenuTarget")
public fun showMenu(target: Locator): Unit = target.showMenu()

/** Chooses it in its menu, list or tab group. */
public fun Locator.pick(): Unit = perform(Action.PICK)

/** The same with the verb first. */
@JvmName("pickTarget")
public fun pick(target: Locator): Unit = target.pick()

/** Raises its value by one step. */
public fun Locator.increment(): Unit = perform(Action.INCREMENT)

/** The same with the verb first. */
@JvmName("incrementTarget")
public fun increment(target: Locator): Unit = target.increment()

/** Lowers its value by one step. */
public fun Locator.decrement(): Unit = perform(Action.DECREMENT)

/** The same with the verb first. */
@JvmName("decrementTarget")
public fun decrement(target: Locator): Unit = target.decrement()

/** Does what Return would do. */
public fun Locator.confirm(): Unit = perform(Action.CONFIRM)

/** The same with the verb first. */
@JvmName("confirmTarget")
public fun confirm(target: Locator): Unit = target.confirm()

/** Does what Escape would do. */
public fun Locator.cancel(): Unit = perform(Action.CANCEL)

/** The same with the verb first. */
@JvmName("cancelTarget")
public fun cancel(target: Locator): Unit = target.cancel()

/** Removes it or its content. */
public fun Locator.delete(): Unit = perform(Action.DELETE)

/** The same with the verb first. */
@JvmName("deleteTarget")
public fun delete(target: Locator): Unit = target.delete()

/** Brings the window to the front and gives it the focus. */
public fun Locator.raise(): Unit = perform(Action.RAISE)

/** The same with the verb first. */
@JvmName("raiseTarget")
public fun raise(target: Locator): Unit = target.raise()

/** Asks the window to close. */
public fun Locator.close(): Unit = perform(Action.CLOSE)

/** The same with the verb first. */
@JvmName("closeTarget")
public fun close(target: Locator): Unit = target.close()
