package dev.axle.suite.dsl

import dev.axle.desktop.Streams
import dev.axle.dsl.*
import dev.axle.model.Attribute.TITLE
import dev.axle.model.Attribute.VALUE
import dev.axle.model.NotificationKind.VALUE_CHANGED
import dev.axle.model.UnsupportedException
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.CoroutineStart.UNDISPATCHED
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.cancelChildren
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.flow.combine
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.onEach
import kotlinx.coroutines.flow.produceIn
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withTimeout
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.testng.annotations.Test
import java.awt.EventQueue
import javax.swing.JButton
import kotlin.time.Duration.Companion.minutes

class FlowTest : OnSampler() {
    @Test
    fun aButtonIsEnabledExactlyWhileTwoFieldsAreBothFilled() = live {
        val name = sampler.textField("Name").apply { fill("") }
        val search = sampler.textField("Search").apply { fill("") }
        val submit = JButton("Submit")
        val enabled = beanProperty<Boolean>(submit, "enabled")
        val states = enabled.watch().asFlow().produceIn(this)
        assertThat(states.receive()).isTrue()

        val seen = Channel<Pair<Any, Any>>(Channel.UNLIMITED)
        launch {
            combine(name.watch(VALUE), search.watch(VALUE), ::Pair)
                .onEach(seen::send)
                .map { (first, second) -> first != "" && second != "" }
                .bindTo(enabled)
        }
        assertThat(states.receive()).isFalse()
        for ((first, second, wanted) in TWO_FIELD_STEPS) {
            if (name.value != first) fill(name, first)
            if (search.value != second) fill(search, second)
            while (seen.receive() != first to second) continue
            if (wanted != null) assertThat(states.receive()).isEqualTo(wanted)
        }
        assertThat(states.tryReceive().getOrNull()).isNull()
    }

    @Test
    fun anAttributeIsKeptSetFromAnotherInKotlinAndInJava() = live {
        val volume = sampler.slider("Volume")
        val quantity = sampler.stepper("Quantity")
        set(volume, 4)
        val binding = launch { volume.watch(VALUE).bindTo(quantity, VALUE) }
        log.await("Quantity = 4")
        set(volume, 9)
        log.await("Quantity = 9")
        binding.cancelAndJoin()

        set(volume, 5)
        Streams.bind(volume.element().watch(VALUE), quantity.element(), VALUE).use {
            log.await("Quantity = 5")
            set(volume, 1)
            log.await("Quantity = 1")
        }
    }

    @Test
    fun aBindingFailsAsSetDoes() {
        assertThatThrownBy { live { flowOf("Other").bindTo(sampler.button("Add"), TITLE) } }
            .isInstanceOf(UnsupportedException::class.java)
    }

    @Test
    fun aFlowCompletesWhenItsElementGoes() = live {
        press(sampler.button("Reveal"))
        val late = sampler.button("Late")
        assertThat(late.watch(TITLE).onEach { press(late) }.toList()).containsExactly("Late")
    }

    @Test
    fun aFlowOfNotificationsIsRegisteredBeforeItFirstSuspends() = live {
        val city = sampler.textField("City")
        val heard = async(start = UNDISPATCHED) { city.watch(VALUE_CHANGED).first() }
        fill(city, "Rome")
        assertThat(heard.await().sender()).isEqualTo(city.element())
    }

    @Test
    fun cancellingEndsTheThreadThatListens() = live {
        val before = Thread.getAllStackTraces().keys
        val titles = sampler.button("Add").watch(TITLE).produceIn(this)
        assertThat(titles.receive()).isEqualTo("Add")
        val listener = (Thread.getAllStackTraces().keys - before).single { it.name == "axle-listener" }
        titles.cancel()
        listener.join(30_000)
        assertThat(listener.isAlive).isFalse()
    }

    @Test
    fun cancellingRemovesAnActionListener() = live {
        val button = JButton("Go")
        val command = async(start = UNDISPATCHED) { actionEvents(button).first().actionCommand }
        EventQueue.invokeAndWait { button.doClick(0) }
        assertThat(command.await()).isEqualTo("Go")
        assertThat(button.actionListeners).isEmpty()
    }

    /** Runs coroutines on many threads, since the verbs block, and cancels those that are left. */
    private fun live(test: suspend CoroutineScope.() -> Any?): Unit = runBlocking(Dispatchers.IO) {
        withTimeout(2.minutes) {
            test()
            coroutineContext.cancelChildren()
        }
    }

    private companion object {
        /** What the fields hold next, and the button's new state if that changes it. */
        val TWO_FIELD_STEPS = listOf(
            Triple("Ada", "", null),
            Triple("Ada", "tea", true),
            Triple("", "tea", false),
            Triple("Bo", "tea", true),
            Triple("Bo", "", false),
            Triple("", "", null),
        )
    }
}
