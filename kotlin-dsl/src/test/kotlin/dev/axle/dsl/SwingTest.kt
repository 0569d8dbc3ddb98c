package dev.axle.dsl

import dev.axle.model.UnsupportedException
import dev.axle.swing.Trait
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.testng.annotations.Test
import java.awt.Dimension
import java.awt.EventQueue
import java.awt.Rectangle
import java.util.concurrent.FutureTask
import java.util.concurrent.atomic.AtomicInteger
import javax.swing.JButton
import javax.swing.JPanel
import kotlin.time.Duration.Companion.milliseconds

class SwingTest {
    @Test
    fun aBlockDescribesAComponentAndWhatItPaints() {
        val presses = AtomicInteger()
        val chart = onEventThread {
            JPanel().apply { setSize(200, 100) }.describe {
                label("Sales")
                addElement {
                    label { "March: ${presses.get()}" }
                    traits(Trait.BUTTON)
                    frame(Rectangle(0, 0, 40, 40))
                    onActivate { presses.incrementAndGet() }
                }
            }
        }
        within(chart.locator()) {
            assertThat(it.title).isEqualTo("Sales")
            step("Press the bar") { press(button("March: 0")) }
            it shouldHave button("March: 1")
            assertThatThrownBy { desktop }.isInstanceOf(UnsupportedException::class.java)
        }
        assertThat(presses).hasValue(1)
    }

    @Test
    fun aNamelessButtonIsAccessibleOnceItIsDescribed() {
        val button = onEventThread { JButton().apply { preferredSize = Dimension(40, 40) } }
        val panel = onEventThread {
            JPanel().apply {
                add(button)
                setSize(100, 100)
                doLayout()
            }
        }
        assertThatThrownBy { panel.locator().withTimeout(50.milliseconds).shouldBeAccessible() }
            .isInstanceOf(AssertionError::class.java)
            .hasMessageContaining("name")
        onEventThread { button.describe { label("Zoom in") } }
        panel.shouldBeAccessible()
    }

    private fun <T> onEventThread(work: () -> T): T = FutureTask(work).also(EventQueue::invokeLater).get()
}
