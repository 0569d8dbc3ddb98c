package dev.axle.dsl

import dev.axle.desktop.Locator
import dev.axle.model.audit.Doctor
import dev.axle.swing.Accessibility
import dev.axle.swing.Description
import dev.axle.swing.SwingElements
import java.awt.Component

/**
 * Describes this component for assistive technology, and returns it: `JButton(icon).describe { label("Zoom in") }`.
 * Call it on the event thread. A second call adds to the same description.
 */
public fun <C : Component> C.describe(block: Description.() -> Unit): C = also { Accessibility.describe(it).block() }

/** Adds a virtual element, for something that the component paints, and returns its description. */
public fun Description.addElement(block: Description.() -> Unit): Description = addElement().apply(block)

/** A locator of this component, for searches, verbs and expectations in the same JVM. */
public fun Component.locator(): Locator = SwingElements.of(this).locator()

/** The accessibility doctor finds nothing in it; or else `AssertionError` lists the findings with their cures. */
public fun Component.shouldBeAccessible(doctor: Doctor = Doctor.standard()): Locator =
    locator().shouldBeAccessible(doctor)
