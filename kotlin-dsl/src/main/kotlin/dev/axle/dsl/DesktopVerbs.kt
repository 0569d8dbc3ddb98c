// What is done to a desktop as a whole. Each fails as the method of Desktop or Keyboard that it names.

package dev.axle.dsl

import dev.axle.desktop.App
import dev.axle.desktop.Launch
import dev.axle.desktop.Locator
import dev.axle.desktop.Screenshot
import dev.axle.keyboard.Key
import java.util.function.Supplier
import kotlin.time.Duration
import kotlin.time.toJavaDuration

/** Launches a program or a desktop entry with its arguments, and returns when a window is ready. */
public fun DesktopScope.launch(program: String, vararg arguments: String): App = desktop.launch(program, *arguments)

/** The same with an environment, a folder or a timeout. */
public fun DesktopScope.launch(launch: Launch): App = desktop.launch(launch)

/** Waits for the running application of that name, in any letter case. */
public fun DesktopScope.app(name: String): App = desktop.app(name)

/** The same by process id. */
public fun DesktopScope.app(pid: Long): App = desktop.app(pid)

/** The running applications, oldest first. */
public fun DesktopScope.apps(): List<App> = desktop.apps()

/** The whole screen. */
public fun DesktopScope.screenshot(): Screenshot = desktop.screenshot()

/** What is on the screen where it is. */
public fun screenshot(target: Locator): Screenshot = target.screenshot()

/** Runs [block] as one named step of the trace, and gives its result. */
public fun <T> DesktopScope.step(name: String, block: () -> T): T =
    // The list carries a null result through Java's non-null type.
    if (this is Scope && owner == null) block() else desktop.step(name, Supplier { listOf(block()) }).single()

/** Types a key string into whatever has the focus, with [pace] from one key to the next. */
public fun DesktopScope.type(keys: String, pace: Duration = Duration.ZERO): Unit =
    desktop.keyboard().type(keys, pace.toJavaDuration())

/** The same for text in which a backslash is just a backslash. */
public fun DesktopScope.typeLiteral(text: String, pace: Duration = Duration.ZERO): Unit =
    desktop.keyboard().typeLiteral(text, pace.toJavaDuration())

/** Keeps keys down while [block] runs, and releases them however that ends. */
public fun DesktopScope.holding(key: Key, vararg more: Key, block: () -> Unit): Unit =
    desktop.keyboard().holding(listOf(key, *more), block)
