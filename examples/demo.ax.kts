#!/usr/bin/env -S ax run --private
// Drives a calculator and an editor. Give it a file name to choose where the screenshot goes.

val calculator = launch("galculator")
val sum = listOf("7", "*", "6", "=")

step("Compute 7 × 6 by accessibility actions") {
    sum.forEach { press(calculator.button(it)) }
    calculator shouldHave textArea { value = "42" }
}

step("Clear, and compute it again by real clicks") {
    click(calculator.button("AC"))
    calculator shouldHave textArea { value = "0" }
    sum.forEach { click(calculator.button(it)) }
    calculator shouldHave textArea { value = "42" }
}

val editor = launch("mousepad")
val letter = "Grüße aus Köln\nÀ bientôt, señor Dvořák\n"
val file = createTempDirectory("axle-demo") / "letter.txt"

step("Type two lines into Mousepad") {
    type(editor.textArea(), letter)
}

step("Save them through the file dialog") {
    type(editor.textArea(), "\\CMD+s")
    editor.dialog("Save As") {
        fill(textField(), file.toString())
        press(button("Save"))
        it.shouldBeGone()
    }
    editor shouldHave window(Regex("^[^*].*letter\\.txt"))
}

step("Check the file's bytes") {
    check(file.readBytes().contentEquals(letter.toByteArray())) { "$file holds ${file.readText()}" }
    file.parent.toFile().deleteRecursively()
}

activate(calculator)
println("Screenshot: " + screenshot().save(Path(args.firstOrNull() ?: "target/demo.png")))
