package dev.axle.suite.dsl

import dev.axle.dsl.*
import dev.axle.keyboard.Key
import dev.axle.model.Attribute.CHECKED
import dev.axle.model.Attribute.ENABLED
import dev.axle.model.Attribute.TITLE
import dev.axle.model.NoMatchException
import dev.axle.model.NotificationKind.TITLE_CHANGED
import dev.axle.model.NotificationKind.WINDOW_CREATED
import dev.axle.model.Role
import dev.axle.model.TextRange
import dev.axle.model.WaitTimeoutException
import dev.axle.mouse.MouseButton
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.testng.annotations.Test
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.seconds

class DslTest : OnSampler() {
    @Test
    fun aRowIsFoundByWhatItHoldsAndItsCellByItsColumn() {
        val row = sampler.table("Folders").row { has(cell("Contacts")) }
        click(row.cellInColumn("Shared").checkBox())
        log.await("Contacts shared = true")
    }

    @Test
    fun pluralAndOrNullSearchesTellWhatIsThereNow() {
        assertThat(sampler.radioButtons().map { it.title }).containsExactly("Small", "Large")
        assertThat(sampler.buttons(Regex("^Item 1\\d$"))).hasSize(10)
        assertThat(sampler.buttons { enabled = false }.map { it.title }).containsExactly("Locked")
        assertThat(sampler.buttonOrNull("Add")?.role).isEqualTo(Role.BUTTON)
        assertThat(sampler.buttonOrNull("Subtract")).isNull()
        assertThat(sampler.button { satisfying("has 6 letters") { it.title.length == 6 } }.title).hasSize(6)
    }

    @Test
    fun attributesAreTypedProperties() {
        val volume = sampler.slider("Volume")
        volume.value = 7
        log.await("Volume = 7")
        assertThat(volume.maxValue - volume.minValue).isEqualTo(10.0)
        assertThat(volume.element().value).isEqualTo(7.0)
        assertThat(volume.window.title).isEqualTo("Sampler")
        sampler.textArea("Notes").selectedTextRange = TextRange(6, 4)
        log.await("Notes selected bold")
        press(sampler.button("Add").parent.children.first())
        log.await("Add pressed")
    }

    @Test
    fun aScopeSearchesOnlyItsElementAndGivesTheBlocksResult() {
        val sheet = sampler.awaitNotification(WINDOW_CREATED, 30.seconds) { press(sampler.button("Open dialog")) }
        assertThat(sheet.title).isEqualTo("Settings")
        val outsider = sampler.dialog("Settings") {
            set(textField { labelledBy("Nickname") }, "Ada")
            it shouldHave button("More")
            sampler shouldHave button("Add")
            it shouldNotHave button("Add")
            buttonOrNull("Add").also { step("Accept") { press(button("OK")) } }
        }
        assertThat(outsider).isNull()
        log.await("Nickname = Ada", "Settings accepted")
        waitUntilGone(sampler.dialog("Settings"))
    }

    @Test
    fun aScopeThatIsMissingFailsBeforeItsBlockRuns() {
        assertThatThrownBy { sampler.withTimeout(50.milliseconds).dialog("Nowhere") { error("It ran.") } }
            .isInstanceOf(NoMatchException::class.java)
    }

    @Test
    fun aPathIsNotTakenForADescription() {
        assertThatThrownBy { sampler { it shouldHave toolbar().button("Add") } }.hasMessageContaining("shouldExist")
    }

    @Test
    fun verbsComeFirstOrAsMethods() {
        sampler {
            check(checkBox("Subscribe"))
            uncheck(checkBox("Subscribe"))
            log.await("Subscribe = true", "Subscribe = false")
            increment(stepper("Quantity"))
            stepper("Quantity").decrement()
            log.await("Quantity = 3", "Quantity = 2")
            select(popUpButton("Colour"), "Blue")
            expand(row("Europe"))
            collapse(row("Europe"))
            log.await("Colour = Blue", "Europe expanded", "Europe collapsed")
            fill(textField("Name"), "C:\\ESC")
            confirm(textField("Name"))
            log.await("Name = C:\\ESC", "Name confirmed")
        }
    }

    @Test
    fun menusTakeARegexInBothForms() {
        selectMenuItem(sampler, "File", Regex("^Save"))
        sampler.selectMenuItem(Regex("^F"), "New")
        log.await("Save As… chosen", "New chosen")
    }

    @Test
    fun keysAndButtonsAreHeldAroundABlock() {
        val search = sampler.textField("Search")
        type(search, "abc")
        holding(Key.SHIFT) { type("\\LEFT\\LEFT") }
        typeLiteral("\\UP", pace = 1.milliseconds)
        log.await("Search = a\\UP")
        val add = sampler.button("Add")
        moveTo(add)
        assertThat(pointer).isEqualTo(add.point())
        holding(MouseButton.LEFT) {}
        log.await("Add pressed")
        click(sampler.image("Logo").point())
        log.await("Logo clicked")
    }

    @Test
    fun waitsEndWhenAnElementComesOrGoesAndFailAtTheirTimeout() {
        val late = sampler.button("Late")
        assertThatThrownBy { waitFor(late, 50.milliseconds) }.isInstanceOf(NoMatchException::class.java)
        press(sampler.button("Reveal"))
        waitFor(late)
        assertThatThrownBy { waitUntilGone(late, 50.milliseconds) }.isInstanceOf(WaitTimeoutException::class.java)
        press(late)
        waitUntilGone(late)
        log.await("Late removed")
    }

    @Test
    fun aPredicateChoosesTheNotification() {
        val sender = awaitNotification(sampler, TITLE_CHANGED, 30.seconds, { it.sender().role().isA(Role.BUTTON) }) {
            press(sampler.button("Add"))
            press(sampler.button("Start"))
        }
        assertThat(sender.title).isEqualTo("Stop")
    }

    @Test
    fun expectationsReturnTheMatchOrSayWhatWasThere() {
        assertThat((sampler shouldHave staticText(Regex("Added \\d+"))).title).startsWith("Added")
        assertThat(sampler.radioButton() shouldHaveCount 2).hasSize(2)
        sampler.radioButton("Small") shouldBe CHECKED shouldHaveTitle Regex("^Sm") shouldNotHaveText "Large"
        sampler.textField("Serial").shouldExist() shouldHaveValue "AX-100"
        sampler shouldHaveChild window("Sampler")
        sampler shouldNotHaveChild button()
        sampler.button("Locked") shouldNotBe ENABLED
        val hurried = sampler.withTimeout(50.milliseconds)
        val wrong = listOf(
            { hurried shouldHave button("Subtract") },
            { hurried shouldNotHave button("Add") },
            { hurried shouldHaveChild button("Add") },
            { hurried.button("Add").shouldBeGone() },
            { hurried.button("Locked") shouldBe ENABLED },
            { hurried.button("Add").shouldHave(TITLE, Regex("^dd")) },
            { hurried.textField("Serial") shouldNotHaveValue "AX-100" },
        )
        wrong.forEach { assertThatThrownBy { it() }.isInstanceOf(AssertionError::class.java) }
    }

    @Test
    fun aStepGivesItsResultEvenIfThatIsNull() {
        assertThat(desktop { step("Count") { apps().size } }).isEqualTo(1)
        assertThat(step("Look") { app("sampler").dialogOrNull("Nowhere") }).isNull()
    }
}
