package dev.axle.dsl.script

import dev.axle.desktop.Desktop
import dev.axle.dsl.DesktopScope
import java.util.function.Supplier
import kotlin.script.experimental.annotations.KotlinScript
import kotlin.script.experimental.api.ScriptAcceptedLocation
import kotlin.script.experimental.api.ScriptCompilationConfiguration
import kotlin.script.experimental.api.acceptedLocations
import kotlin.script.experimental.api.compilerOptions
import kotlin.script.experimental.api.defaultImports
import kotlin.script.experimental.api.ide

/**
 * What an `.ax.kts` file is the body of. An IDE finds it when this jar is on a project's class path.
 *
 * @property args what follows the script's name on the command line
 */
@KotlinScript(
    displayName = "Axle script",
    fileExtension = "ax.kts",
    compilationConfiguration = AxleScriptConfiguration::class,
)
public abstract class AxleScript(public val args: Array<String>, desktops: Supplier<Desktop>) : DesktopScope {
    /** The script's desktop, opened on first use. Throws `NoDesktopException` if there is none. */
    final override val desktop: Desktop by lazy(desktops::get)
}

/** How scripts are compiled: their default imports. The host adds the class path. */
public class AxleScriptConfiguration :
    ScriptCompilationConfiguration({
        defaultImports(
            "dev.axle.desktop.*",
            "dev.axle.desktop.Expect.expect",
            "dev.axle.dsl.*",
            "dev.axle.keyboard.*",
            "dev.axle.keyboard.Key.*",
            "dev.axle.model.*",
            "dev.axle.model.Attribute.*",
            "dev.axle.model.NotificationKind.*",
            "dev.axle.model.ParameterizedAttribute.*",
            "dev.axle.model.audit.*",
            "dev.axle.mouse.*",
            "dev.axle.swing.*",
            // These two names would otherwise be kotlin.annotation.Target, and ambiguous with the key.
            "dev.axle.model.Target",
            "dev.axle.model.Attribute.HELP",
            "java.io.File",
            "java.nio.file.Path",
            "kotlin.io.path.*",
            "kotlin.system.exitProcess",
            "kotlin.time.Duration.Companion.milliseconds",
            "kotlin.time.Duration.Companion.minutes",
            "kotlin.time.Duration.Companion.seconds",
            "kotlinx.coroutines.*",
            "kotlinx.coroutines.flow.*",
        )
        compilerOptions("-jvm-target", "17")
        ide { acceptedLocations(ScriptAcceptedLocation.Everywhere) }
    })
