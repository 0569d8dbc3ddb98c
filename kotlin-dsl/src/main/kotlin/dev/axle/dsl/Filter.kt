package dev.axle.dsl

import dev.axle.model.Attribute
import dev.axle.model.Element
import dev.axle.model.Match
import dev.axle.model.Query
import dev.axle.model.Role

/** Keeps the block of a [Filter] from reaching a [Scope] around it by accident. */
@DslMarker
public annotation class AxleDsl

/**
 * Narrows a description, as in `row { has(textField { value = "Calendar" }) }`. Each statement adds a condition, and
 * all must hold. Nesting over 64 levels deep throws `LimitException`.
 */
@AxleDsl
public class Filter internal constructor(internal var query: Query) {
    /** The attribute equals [expected]; or passes it, if that is a [Regex] or a [Match]. */
    public fun where(attribute: Attribute<*>, expected: Any): Unit = narrow { where(attribute, expected) }

    /** The pattern is found in the attribute's text. */
    public infix fun Attribute<*>.matches(pattern: Regex): Unit = where(this, pattern.toPattern())

    /** The attribute's text holds [part]. */
    public infix fun Attribute<*>.contains(part: String): Unit = where(this, Match.contains(part))

    /** The attribute's text starts with [prefix]. */
    public infix fun Attribute<*>.startsWith(prefix: String): Unit = where(this, Match.startsWith(prefix))

    /** The attribute's text ends with [suffix]. */
    public infix fun Attribute<*>.endsWith(suffix: String): Unit = where(this, Match.endsWith(suffix))

    /** The attribute is a number in [range], ends included. */
    public infix fun <N> Attribute<*>.between(range: ClosedRange<N>): Unit where N : Number, N : Comparable<N> =
        narrow { between(this@between, range.start.toDouble(), range.endInclusive.toDouble()) }

    /** Its label has that text. */
    public fun labelledBy(label: String): Unit = narrow { labelledBy(label) }

    /** A descendant fits. */
    public fun has(descendant: Query): Unit = narrow { has(descendant) }

    /** A child fits. */
    public fun hasChild(child: Query): Unit = narrow { hasChild(child) }

    /** An ancestor below the root of the search fits. */
    public fun inside(ancestor: Query): Unit = narrow { inside(ancestor) }

    /** Its parent fits, and is not the root of the search. */
    public fun childOf(parent: Query): Unit = narrow { childOf(parent) }

    /** It does not fit [unwanted]. */
    public fun not(unwanted: Query): Unit = narrow { not(unwanted) }

    /** It does not pass [unwanted]. */
    public fun not(unwanted: Filter.() -> Unit): Unit = not(query(Role.ELEMENT, unwanted))

    /** It fits at least one of these. */
    public fun anyOf(first: Query, vararg others: Query): Unit = narrow { and(others.fold(first, Query::or)) }

    /** Of those that pass the statements before, it is the one at [position], counted from 1. */
    public fun nth(position: Int): Unit = narrow { nth(position) }

    /** The predicate accepts it. That cannot be batched, so put it last. Errors show [description]. */
    public fun satisfying(description: String, predicate: (Element) -> Boolean): Unit =
        narrow { satisfying(description, predicate) }

    private inline fun narrow(change: Query.() -> Query) {
        query = query.change()
    }
}

/** Describes the elements of any role, such as a toolkit's own, that pass [filter]. */
public fun query(role: Role, filter: Filter.() -> Unit = {}): Query = Filter(Query.of(role)).apply(filter).query

/** The elements that fit either description. */
@Suppress("EXTENSION_SHADOWED_BY_MEMBER") // A Java method cannot be infix.
public infix fun Query.or(other: Query): Query = this.or(other)

/** The elements that fit both descriptions. */
@Suppress("EXTENSION_SHADOWED_BY_MEMBER") // A Java method cannot be infix.
public infix fun Query.and(other: Query): Query = this.and(other)

internal fun queryOf(role: Role, title: String?): Query = if (title == null) Query.of(role) else Query.of(role, title)

internal fun queryOf(role: Role, title: Regex): Query = Query.of(role, title.toPattern())
