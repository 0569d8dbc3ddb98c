// The verbs of Locator and App with the verb first. Each waits and fails as the method of its name does.

package dev.axle.dsl

import dev.axle.desktop.App
import dev.axle.desktop.Locator
import dev.axle.model.Action
import dev.axle.model.Attribute
import dev.axle.model.Registration

/** Presses it through accessibility; the pointer stays where it is. */
public fun press(target: Locator): Unit = target.press()

/** Raises its window and gives it the keyboard focus. */
public fun setFocus(target: Locator): Unit = target.setFocus()

/** Turns it on, unless it is. */
public fun check(target: Locator): Unit = target.check()

/** Turns it off, unless it is. */
public fun uncheck(target: Locator): Unit = target.uncheck()

/** Expands it, unless it is. */
public fun expand(target: Locator): Unit = target.expand()

/** Collapses it, unless it is. */
public fun collapse(target: Locator): Unit = target.collapse()

/** Selects a row or a tab. */
public fun select(target: Locator): Unit = target.select()

/** Scrolls it into view. */
public fun scrollTo(target: Locator): Unit = target.scrollTo()

/** Selects the item with that title in a pop-up, a list or a tab group. */
public fun select(target: Locator, item: String): Unit = target.select(item)

/** Performs any accessibility action. */
public fun perform(target: Locator, action: Action): Unit = target.perform(action)

/** Sets its value: text, a number, a state, or a pop-up's item. */
public fun set(target: Locator, value: Any): Unit = target.set(value)

/** Sets an attribute. */
public fun <T : Any> set(target: Locator, attribute: Attribute<T>, value: T): Unit = target.set(attribute, value)

/** Replaces its text, literally, and checks the result. */
public fun fill(target: Locator, text: String): Unit = target.fill(text)

/** Gives it the focus and types a key string, such as `"Hello\\CMD+s"`. */
public fun type(target: Locator, keys: String): Unit = target.type(keys)

/** Gives it the focus and types text in which a backslash is just a backslash. */
public fun typeLiteral(target: Locator, text: String): Unit = target.typeLiteral(text)

/** Chooses from the menu bar. Each step is a string, whose final ellipsis is optional, or a [Regex]. */
public fun selectMenuItem(target: Locator, vararg path: Any): Unit = target.selectMenuItem(*path)

/** Right-clicks it and chooses from the menu that opens, as [selectMenuItem] does. */
public fun contextMenu(target: Locator, vararg path: Any): Unit = target.contextMenu(*path)

/** Outlines it until the result is closed. */
public fun highlight(target: Locator): Registration = target.highlight()

/** Brings its front window to the top and gives it the focus. */
public fun activate(app: App): Unit = app.activate()

/** Minimizes its windows. */
public fun hide(app: App): Unit = app.hide()

/** Restores its windows. */
public fun show(app: App): Unit = app.show()

/** Asks it to quit, and waits 10 s for its end. */
public fun quit(app: App): Unit = app.quit()

/** Ends it at once. Unsaved work is lost. */
public fun kill(app: App): Unit = app.kill()
