#!/usr/bin/env kotlin
// A script for plain `kotlin`, without ax. Run `scripts/install` once, so that it finds the library.

@file:DependsOn("dev.axle:kotlin-dsl:0.1.0")

import dev.axle.desktop.Desktop
import dev.axle.dsl.*

Desktop.startPrivate().use { desktop ->
    val calculator = desktop.launch("galculator")
    listOf("7", "*", "6", "=").forEach { press(calculator.button(it)) }
    println((calculator shouldHave textArea { value = "42" }).text())
}
