package dev.axle.dsl

import dev.axle.desktop.Locator
import dev.axle.model.Attribute.TITLE
import dev.axle.model.Attribute.VALUE
import dev.axle.model.ParameterizedAttribute.STRING_FOR_RANGE
import dev.axle.model.Query
import dev.axle.model.Role
import dev.axle.model.TextRange
import org.assertj.core.api.Assertions.assertThat
import org.testng.annotations.DataProvider
import org.testng.annotations.Test

class FilterTest {
    @DataProvider
    fun descriptions() = mapOf(
        "button" to button(),
        """button[title="Add"]""" to button("Add"),
        """window[title=/Inbox \d+/i]""" to window(Regex("""Inbox \d+""", RegexOption.IGNORE_CASE)),
        """row:has(text_field[value="Calendar"])""" to row { has(textField { value = "Calendar" }) },
        """static_text[value=/^\d+$/]""" to staticText { value = Regex("""^\d+$""") },
        """text_field[title_ui_element="Name"]""" to textField { labelledBy("Name") },
        "slider[value>=3][value<=8]" to slider { VALUE between 3..8 },
        """tab[title*="a"]""" to tab { TITLE contains "a" },
        """tab[title$="a"]""" to tab { TITLE endsWith "a" },
        "tab[title=/a/]" to tab { TITLE matches Regex("a") },
        """text_area[string_for_range(0,2)="Hi"]""" to textArea { where(STRING_FOR_RANGE.at(TextRange(0, 2)), "Hi") },
        "toolbar button" to button { inside(toolbar()) },
        "toolbar > button" to button { childOf(toolbar()) },
        "group:has(> link)" to group { hasChild(link()) },
        "button:not(toggle_button)" to button { not(toggleButton()) },
        "button, link" to (button() or link()),
        "button, link, tab" to descendant { anyOf(button(), link(), tab()) },
        """button[title^="Open"]:nth(2)""" to button {
            TITLE startsWith "Open"
            nth(2)
        },
        "check_box[checked=true]:not([enabled=false])" to checkBox {
            checked = true
            not { enabled = false }
        },
    ).map { (selector, query) -> arrayOf(selector, query) }.toTypedArray()

    @Test(dataProvider = "descriptions")
    fun aBlockDescribesWhatItsSelectorDoes(selector: String, query: Query) {
        assertThat(query).isEqualTo(Query.parse(selector))
    }

    @Test
    fun everyRoleHasASingularAPluralAndAnOrNullSearch() {
        val functions = Class.forName("dev.axle.dsl.RolesKt").methods
        val described = functions
            .filter { it.parameterTypes.toList() == listOf(String::class.java) }
            .associate { (it.invoke(null, null) as Query).role() to it.name }
        assertThat(described.keys).containsExactlyInAnyOrderElementsOf(Role.values())
        for (receiver in listOf(Locator::class.java, Scope::class.java)) {
            val searches = functions.filter { it.parameterTypes.firstOrNull() == receiver }.map { it.name }
            for (name in described.values) {
                assertThat(searches).contains(name, name + "OrNull", name + if (name.endsWith("Box")) "es" else "s")
            }
        }
    }
}
