package dev.axle.suite.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import dev.axle.internal.linux.process.Executables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** The scripts' set-up, on a PATH whose package manager and Maven only say how they were called. */
@Test(groups = "once")
public class ScriptsTest {
  private static final List<String> REAL_TOOLS =
      List.of(
          "bash",
          "env",
          "awk",
          "sed",
          "grep",
          "xargs",
          "echo",
          "find",
          "sort",
          "dirname",
          "basename",
          "readlink",
          "mkdir",
          "mv",
          "rm",
          "flock");

  private Path bin;

  @BeforeMethod
  public void pretendToBeDebian() throws IOException {
    bin = Files.createTempDirectory("axle-bin");
    for (String tool : REAL_TOOLS) {
      Files.createSymbolicLink(
          bin.resolve(tool), Executables.find(tool, System.getenv()).orElseThrow());
    }
    for (String tool : List.of("apt-get", "sudo", "shellcheck", "pyflakes3")) {
      fake(tool, "echo \"ran " + tool + " $*\"");
    }
    fake("mvn", "echo \"ran mvn $*\"; exit 1");
    fake("apt-cache", "case $2 in chromium | dbus-bin) ;; *) echo '  Candidate: 1' ;; esac");
    fake("id", "echo 0");
    lack("nothing");
  }

  @AfterMethod(alwaysRun = true)
  public void removeFakes() throws IOException {
    MoreFiles.deleteRecursively(bin);
  }

  @Test
  public void theDemoNamesWhatIsMissingThenInstallsItThenBuilds() throws IOException {
    lack("xvfb | mousepad | shellcheck | chromium");

    assertThat(run("demo").output())
        .containsSubsequence(
            "Installing system packages: xvfb mousepad\n",
            "ran apt-get update",
            "--no-install-recommends xvfb mousepad\n",
            "ran mvn",
            "The build failed")
        .doesNotContain("sudo");
  }

  @Test
  public void aPackageThatTheSystemLacksGivesWayToItsAlternative() throws IOException {
    lack("dbus-bin | dbus");

    assertThat(run("demo").output()).contains("--no-install-recommends dbus\n");
  }

  @Test
  public void anOrdinaryUserInstallsThroughSudoOrIsToldWhatToAskFor() throws IOException {
    lack("openbox");
    fake("id", "echo 1000");
    assertThat(run("demo").output()).containsPattern("ran sudo .* apt-get install .* openbox\n");

    Files.delete(bin.resolve("sudo"));
    assertThat(run("demo").output())
        .contains("As root, run: apt-get install openbox")
        .doesNotContain("ran mvn");
  }

  @Test
  public void withNothingMissingTheTestsLintAndVerify() {
    assertThat(run("test").output())
        .containsSubsequence("ran shellcheck", "supervisor.sh", "ran pyflakes3", "-Plint verify")
        .doesNotContain("apt-get");
    assertThat(run("test", "--all").output()).contains("-Plint -Daxle.test.all=true verify");
  }

  @Test
  public void aBrowserThatIsASnapIsExplainedAndAnotherIsAccepted() throws IOException {
    lack("chromium");
    fake("chromium", "exec /snap/bin/chromium");
    assertThat(run("test", "--all").output()).contains("snaps").doesNotContain("ran mvn");

    fake("chromium", "exec /opt/chromium/chrome");
    assertThat(run("test", "--all").output()).contains("ran mvn").doesNotContain("apt-get");
  }

  @Test
  public void anotherDistributionIsToldWhatIsNeeded() throws IOException {
    Files.delete(bin.resolve("apt-get"));

    assertThat(run("demo").output())
        .containsSubsequence("not Debian", "xvfb", "galculator", "ran mvn");
  }

  @Test
  public void aSecondSystemRunsOnlyTheToolkitsTestsAndNoLinter() {
    assertThat(run("test", "--all", "--toolkits", "-Dx=1").output())
        .contains("-Ptoolkits -Daxle.test.all=true -Dx=1 verify")
        .doesNotContain("shellcheck");
  }

  @Test
  public void theWaylandTestsAndTheirPackagesGoToDebian13() throws IOException {
    pretendToMakeSystems("mkdir -p \"$5\"");

    assertThat(run("test", "--wayland").output())
        .containsSubsequence("wayland wayland-all", "AXLE_SYSTEM=debian13 scripts/test --wayland\n")
        .doesNotContain("ran mvn");
    assertThat(run("test", "--wayland-short").output())
        .contains("AXLE_SYSTEM=debian13 scripts/test --wayland-short\n")
        .doesNotContain("wayland-all");
  }

  @Test
  public void anotherSystemIsMadeOnceFromThisMachinesMirrorAndThenEntered() throws IOException {
    pretendToMakeSystems("mkdir -p \"$5\"");

    assertThat(run("test", "--on", "debian13", "--all").output())
        .containsSubsequence(
            "Making debian13", "install_packages java", "AXLE_SYSTEM=debian13 scripts/test --all\n")
        .doesNotContain("ran mvn");
    assertThat(bin.resolve("debootstrap.log"))
        .content()
        .contains("trixie", "http://127.0.0.1/mirror");
    assertThat(run("bench", "search", "--on=debian13").output())
        .contains("AXLE_SYSTEM=debian13 scripts/bench search\n")
        .doesNotContain("Making");
    assertThat(run("test", "--applications").output())
        .containsSubsequence(
            "test all applications", "AXLE_SYSTEM=debian13 scripts/test --applications");
  }

  @Test
  public void aSystemThatWasOnlyHalfMadeIsNotEntered() throws IOException {
    pretendToMakeSystems("mkdir -p \"$5\"; exit 1");

    assertThat(run("test", "--on", "debian13").output())
        .contains("debootstrap failed")
        .doesNotContain("enter-system");
    assertThat(bin.resolve("systems/debian13")).doesNotExist();
  }

  @Test
  public void badUsageEndsWithCodeTwo() {
    assertThat(run("test", "--everything").exitCode()).isEqualTo(2);
    assertThat(run("test", "--toolkits", "--applications").exitCode()).isEqualTo(2);
    for (String script : List.of("test", "bench")) {
      assertThat(run(script, "--on").exitCode()).isEqualTo(2);
      assertThat(run(script, "--on", "plan9"))
          .isEqualTo(new Machine.Result(2, "--on takes the name of a system: debian13\n"));
    }
    Machine.Result unknown = run("bench", "nonesuch");
    assertThat(unknown.exitCode()).isEqualTo(2);
    assertThat(unknown.output()).contains("desktopstart", "soak");
  }

  private void pretendToMakeSystems(String debootstrap) throws IOException {
    fake("apt-get", "echo http://127.0.0.1/mirror");
    fake(
        "unshare",
        "[ \"$2\" = debootstrap ] || exec echo \"$*\"; echo \"$*\" >%s/debootstrap.log; %s"
            .formatted(bin, debootstrap));
    for (String tool : List.of("cp", "tee", "chmod", "apt-config")) {
      fake(tool, tool.equals("tee") ? "while read -r line; do :; done" : "");
    }
  }

  private void lack(String packages) throws IOException {
    fake("dpkg-query", "case $4 in " + packages + ") exit 1 ;; esac; echo installed");
  }

  private void fake(String name, String script) throws IOException {
    Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Machine.Result run(String... command) {
    command[0] = Path.of(System.getProperty("axle.checkout"), "scripts", command[0]).toString();
    return Machine.run(
        Map.of(
            "PATH",
            bin.toString(),
            "HOME",
            bin.toString(),
            "AXLE_SYSTEMS",
            bin + "/systems",
            "JAVA_HOME",
            System.getProperty("java.home")),
        command);
  }
}
