@file:JvmName("ScriptCompiler")

package dev.axle.cli.run

import dev.axle.dsl.script.AxleScript
import kotlinx.coroutines.runBlocking
import java.nio.file.Path
import kotlin.script.experimental.api.ScriptDiagnostic
import kotlin.script.experimental.api.valueOrNull
import kotlin.script.experimental.host.toScriptSource
import kotlin.script.experimental.jvm.impl.KJvmCompiledModuleInMemory
import kotlin.script.experimental.jvm.impl.KJvmCompiledScript
import kotlin.script.experimental.jvm.updateClasspath
import kotlin.script.experimental.jvmhost.JvmScriptCompiler
import kotlin.script.experimental.jvmhost.createJvmCompilationConfigurationFromTemplate

// After a top-level val, Kotlin takes the verb `set(field, "Ada")` for that property's setter. In backticks it is
// a call. They are added only after a syntax error there, so no valid script changes.
private val SET_VERB = Regex("""^\s*set\((?!\s*\w+\s*[:)])""")

/** Throws [IllegalArgumentException] with each error's file, line and column. */
internal fun compile(script: ScriptSource, classPath: List<Path>): CompiledScript {
    val configuration = createJvmCompilationConfigurationFromTemplate<AxleScript> {
        updateClasspath(classPath.map(Path::toFile))
    }
    val mended = mutableSetOf<Int>()
    while (true) {
        val text = script.text().lines().withIndex().joinToString("\n") { (index, line) ->
            if (index + 1 in mended) line.replaceFirst("set", "`set`") else line
        }
        val result = runBlocking { JvmScriptCompiler()(text.toScriptSource(script.compilerName()), configuration) }
        result.valueOrNull()?.let { return classesOf(it as KJvmCompiledScript) }
        val errors = result.reports.filter { it.severity >= ScriptDiagnostic.Severity.ERROR }
        val misread = errors.filter { it.message.startsWith("Syntax error") }.mapNotNull { error ->
            ((error.location?.start?.line ?: 0) downTo 1).firstOrNull { SET_VERB in script.line(it) }
        }
        require(mended.addAll(misread)) { errors.joinToString("\n") { explain(script, it, mended) } }
    }
}

private fun classesOf(compiled: KJvmCompiledScript): CompiledScript {
    val module = compiled.getCompiledModule() as KJvmCompiledModuleInMemory
    return CompiledScript(compiled.scriptClassFQName, module.compilerOutputFiles)
}

private fun explain(script: ScriptSource, error: ScriptDiagnostic, mended: Set<Int>): String {
    val start = error.location?.start ?: return "${script.file()}: ${error.message}"
    val line = script.line(start.line)
    val column = (start.col - if (start.line in mended) "``".length else 0).coerceAtLeast(1)
    val indent = line.take(column - 1).replace(Regex("[^\t]"), " ")
    return "${script.file()}:${start.line}:$column: ${error.message}\n$line\n$indent^"
}
