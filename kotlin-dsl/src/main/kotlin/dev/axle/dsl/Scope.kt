package dev.axle.dsl

import dev.axle.desktop.Desktop
import dev.axle.desktop.Locator
import dev.axle.model.Element
import dev.axle.model.Query
import dev.axle.model.UnsupportedException
import dev.axle.model.internal.element.ElementRegistry
import java.util.Collections
import java.util.WeakHashMap

/** A place in code that knows its desktop, so that `launch`, `step` and `holding` need not be told. */
public interface DesktopScope {
    /** The desktop that verbs without a locator act on. */
    public val desktop: Desktop
}

/** Runs [block] with the verbs of this desktop, as a script has them. */
public operator fun <T> Desktop.invoke(block: DesktopScope.() -> T): T = object : DesktopScope {
    override val desktop = this@invoke
}.block()

/** A block in which searches start from one locator: `dialog("Save As") { press(button("Save")) }`. */
@AxleDsl
public class Scope internal constructor(private val root: Locator) : DesktopScope {
    internal val owner: Desktop? = ElementRegistry.ownerOf(root.element()) as? Desktop

    // Here button("OK") is a locator, but `x shouldHave button("OK")` means its description.
    private val descriptions = Collections.synchronizedMap(WeakHashMap<Locator, Query>())

    /** The desktop of the scope's element. Throws [UnsupportedException] for a view of this JVM. */
    override val desktop: Desktop
        get() = owner ?: throw UnsupportedException("A view of this JVM has no desktop. Use Desktop.current().")

    /** A locator of the descendants that fit. */
    public fun find(query: Query): Locator = root.find(query).also { descriptions[it] = query }

    /** The same by selector. Throws `SyntaxException` for a bad one. */
    public fun find(selector: String): Locator = find(Query.parse(selector))

    /** One of its descendants fits the description in [search], such as `button("OK")`. Returns that descendant. */
    public infix fun Locator.shouldHave(search: Locator): Locator = shouldHave(descriptionOf(search))

    /** It is there, and none of its descendants fits the description in [search]. */
    public infix fun Locator.shouldNotHave(search: Locator): Unit = shouldNotHave(descriptionOf(search))

    /** One of its children fits the description in [search]. Returns that child. */
    public infix fun Locator.shouldHaveChild(search: Locator): Locator = shouldHaveChild(descriptionOf(search))

    /** It is there, and none of its children fits the description in [search]. */
    public infix fun Locator.shouldNotHaveChild(search: Locator): Unit = shouldNotHaveChild(descriptionOf(search))

    private fun descriptionOf(search: Locator): Query = requireNotNull(descriptions[search]) {
        "Give one description, such as button(\"OK\"), not the path $search. To check a path, call shouldExist() on it."
    }
}

/**
 * Waits for [root], and runs [block] with searches that start from it. The block's `it` is [root]. Throws
 * `NoMatchException` if there is no such element.
 */
public fun <T> within(root: Locator, block: Scope.(Locator) -> T): T = Scope(root).block(root)

/** The same as [within]: `editor { press(button("Save")) }`. */
public operator fun <T> Locator.invoke(block: Scope.(Locator) -> T): T = within(this, block)

/** This locator if it has an element now, or else null. Does not wait. */
public fun Locator.orNull(): Locator? = takeIf { it.exists() }

/** A locator of just this element, for searches and verbs. */
public fun Element.locator(): Locator = Locator.of(this)

internal fun Locator.beside(element: Element): Locator = Locator.of(element).withTimeout(timeout())
