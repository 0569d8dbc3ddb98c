@file:JvmName("ScriptCompiler")

package dev.axle.cli.run

import dev.axle.dsl.script.AxleScript
import kotlinx.coroutines.runBlocking
import java.nio.file.Path
import kotlin.script.experimental.api.ScriptDiagnostic
import kotlin.script.experimental.api.valueOr
import kotlin.script.experimental.host.toScriptSource
import kotlin.script.experimental.jvm.impl.KJvmCompiledModuleInMemory
import kotlin.script.experimental.jvm.impl.KJvmCompiledScript
import kotlin.script.experimental.jvm.updateClasspath
import kotlin.script.experimental.jvmhost.JvmScriptCompiler
import kotlin.script.experimental.jvmhost.createJvmCompilationConfigurationFromTemplate

/** Throws [IllegalArgumentException] with each error's file, line and column. */
internal fun compile(script: Script, classPath: List<Path>): CompiledScript {
    val configuration = createJvmCompilationConfigurationFromTemplate<AxleScript> {
        updateClasspath(classPath.map(Path::toFile))
    }
    val source = script.text().toScriptSource(script.compilerName())
    val compiled = runBlocking { JvmScriptCompiler()(source, configuration) }.valueOr { failure ->
        val errors = failure.reports.filter { it.severity >= ScriptDiagnostic.Severity.ERROR }
        throw IllegalArgumentException(errors.joinToString("\n") { explain(script, it) })
    } as KJvmCompiledScript
    val module = compiled.getCompiledModule() as KJvmCompiledModuleInMemory
    return CompiledScript(compiled.scriptClassFQName, module.compilerOutputFiles)
}

private fun explain(script: Script, error: ScriptDiagnostic): String {
    val start = error.location?.start ?: return "${script.file()}: ${error.message}"
    val line = script.line(start.line)
    val indent = line.take((start.col - 1).coerceAtLeast(0)).replace(Regex("[^\t]"), " ")
    return "${script.file()}:${start.line}:${start.col}: ${error.message}\n$line\n$indent^"
}
