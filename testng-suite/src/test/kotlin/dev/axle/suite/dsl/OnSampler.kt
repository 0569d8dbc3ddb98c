package dev.axle.suite.dsl

import dev.axle.desktop.App
import dev.axle.desktop.Desktop
import dev.axle.dsl.DesktopScope
import dev.axle.suite.apps.AppLog
import dev.axle.suite.apps.SampleToolkit
import dev.axle.suite.apps.TestApp
import org.testng.annotations.AfterClass
import org.testng.annotations.BeforeClass
import org.testng.annotations.BeforeMethod

/** Gives a test class one desktop, with the GTK 3 sampler on it. */
abstract class OnSampler : DesktopScope {
    final override lateinit var desktop: Desktop
    private lateinit var running: TestApp

    protected val sampler: App get() = running.app()
    protected val log: AppLog get() = running.log()

    @BeforeClass
    fun start() {
        desktop = Desktop.startPrivate()
        desktop.setTimeout(AppLog.PATIENCE)
        running = SampleToolkit.GTK3.launch(desktop, "sampler")
    }

    @BeforeMethod
    fun forget() {
        running.command("ping")
        log.clear()
    }

    @AfterClass(alwaysRun = true)
    fun stop() {
        desktop.use { running.close() }
    }
}
