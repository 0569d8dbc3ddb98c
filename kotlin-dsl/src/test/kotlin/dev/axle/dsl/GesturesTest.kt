package dev.axle.dsl

import dev.axle.desktop.Locator
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatIllegalArgumentException
import org.testng.annotations.Test
import java.awt.EventQueue
import java.util.concurrent.FutureTask
import javax.swing.JPanel

class GesturesTest {
    private val view: Locator by lazy { FutureTask { JPanel() }.also(EventQueue::invokeLater).get().locator() }

    @Test
    fun numbersThatNoFingersCanMakeAreRefused() {
        for (scale in listOf<Number>(0, -2, 21, 0.01, Double.NaN, Double.POSITIVE_INFINITY)) {
            assertThatIllegalArgumentException().isThrownBy { pinch(view, scale) }.withMessageContaining("0.05 to 20")
        }
        for (degrees in listOf<Number>(3601, -3601, Double.NaN)) {
            assertThatIllegalArgumentException().isThrownBy { rotate(view, degrees) }.withMessageContaining("3600")
        }
    }

    /** Kotlin prefers a member to an extension, so a new member could silently take an old script's calls. */
    @Test
    fun aScriptsOwnFunctionsOfThoseNamesStillWin() {
        assertThat(OldScript().run(view)).containsExactly("extension 90.0", "plain 2.0", "verb first 0.5")
    }

    private class OldScript {
        private val calls = mutableListOf<String>()

        @Suppress("EXTENSION_SHADOWED_BY_MEMBER")
        fun Locator.rotate(degrees: Double) {
            calls += "extension $degrees"
        }

        fun pinch(scale: Double) {
            calls += "plain $scale"
        }

        fun pinch(target: Locator, scale: Double) {
            if (target.exists()) calls += "verb first $scale"
        }

        fun run(view: Locator): List<String> {
            view.rotate(90.0)
            with(view) { pinch(2.0) }
            pinch(view, 0.5)
            return calls
        }
    }
}
