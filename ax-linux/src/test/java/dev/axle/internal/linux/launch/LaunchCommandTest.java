package dev.axle.internal.linux.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import dev.axle.model.NoSuchApplicationException;
import dev.axle.model.internal.backend.LaunchRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class LaunchCommandTest {
  private static final String FLAG = "--force-renderer-accessibility";

  private Path folder;
  private String tool;

  @BeforeMethod
  public void makeFolder() throws IOException {
    folder = Files.createTempDirectory("axle-invocation");
    tool = program("bin/tool");
  }

  @AfterMethod
  public void removeFolder() throws IOException {
    MoreFiles.deleteRecursively(folder);
  }

  @DataProvider
  public Object[][] execLines() {
    return new Object[][] {
      {"tool %U --last", List.of("a b", "%c", "--last")},
      {"tool --first", List.of("--first", "a b", "%c")},
      {"tool \"two words\" 'and two' \"\" %F", List.of("two words", "and two", "", "a b", "%c")},
      {"tool \"\\\\$x \\\\\\\\ \\\\\"\" %F", List.of("$x \\ \"", "a b", "%c")},
      {"tool %i --name=%c 100%% %U", List.of("--name=My $1 Tool", "100%", "a b", "%c")},
      {"tool \"C:\\\\Tools\\\\x\" %F %U", List.of("C:\\Tools\\x", "a b", "%c")},
      {"tool --open=%F -x", List.of("--open=a b", "%c", "-x")},
      {"tool %i\nIcon=an icon", List.of("--icon", "an icon", "a b", "%c")},
    };
  }

  @Test(dataProvider = "execLines")
  public void anEntrysExecLineIsSplitAndGivenTheDocuments(String exec, List<String> arguments)
      throws IOException {
    entry("org.example.Tool", "[Desktop Entry]\nName=My $1 Tool\nName[de]=Nein\nExec=" + exec);

    List<String> command = invoke("org.example.Tool", "a b", "%c").command();

    assertThat(command.get(0)).isEqualTo(tool);
    assertThat(command.subList(1, command.size())).isEqualTo(arguments);
  }

  @Test
  public void aCodeForOneDocumentTakesOneAlsoInsideAWord() throws IOException {
    entry("link", "[Desktop Entry]\nExec=tool --uri=%u --last");
    entry("file", "[Desktop Entry]\nExec=tool %f");

    assertThat(invoke("link", "a b", "--new").command())
        .containsExactly(tool, "--new", "--uri=a b", "--last");
    assertThat(invoke("link").command()).containsExactly(tool, "--uri=", "--last");
    assertThat(invoke("file", "file:///a%20b").command()).containsExactly(tool, "/a b");
    assertThat(invoke("file", "--line", "3", "a").command())
        .containsExactly(tool, "--line", "3", "a");
    assertThatThrownBy(() -> invoke("file", "a", "b"))
        .hasMessageContaining("one document at a time");
  }

  @DataProvider
  public Object[] scripts() {
    return new Object[] {
      "\"printf %%s %f\"",
      "\"printf %%s '%f'\"",
      "'printf %%s \"%f\"'",
      "'printf %%s \"$(printf %%s %f)\"'",
      "'printf %%s \"$(printf %%s \"%f\")\"'",
      "'printf %%s \"$( (true) )%f\"'",
      "'text=`printf %%s \"%f\"`; printf %%s \"$text\"'"
    };
  }

  @Test(dataProvider = "scripts")
  public void aDocumentReachesAShellScriptUnchanged(String script) throws IOException {
    String document = "it's \"a\" $(b) `c`  \\d";
    entry("script", "[Desktop Entry]\nExec=/bin/sh -c " + script);

    Process shell = new ProcessBuilder(invoke("script", document).command()).start();

    assertThat(shell.getInputStream()).hasContent(document);
  }

  @Test
  public void aDocumentIsFoundFromTheEntrysOwnFolder() throws IOException {
    entry("wine/Programs/my-tool", "[Desktop Entry]\nExec=tool %F\nPath=/usr");

    assertThat(invoke("wine-Programs-my-tool", "pom.xml").command())
        .containsExactly(tool, Path.of("pom.xml").toAbsolutePath().toString());
  }

  @Test
  public void aFlatpakIsNamedByItsIdAndGetsNoFilesOfThisSystem() throws IOException {
    String flatpak = program("bin/flatpak");
    Files.writeString(Path.of(program("bin/wrapper")), "#!/bin/sh\nexec flatpak run a.b.C \"$@\"");
    entry(
        "../flatpak/exports/share/applications/a.b.C",
        "[Desktop Entry]\nExec=flatpak run --command=c.d.e a.b.C @@u %U @@");

    assertThat(invoke("a.b.C").name()).isEqualTo("a.b.C");
    assertThat(invoke("a.b.C").environment()).doesNotContainKey("JAVA_TOOL_OPTIONS");
    assertThat(invoke("wrapper").environment()).doesNotContainKey("JAVA_TOOL_OPTIONS");
    assertThat(invoke("tool").environment()).containsKey("JAVA_TOOL_OPTIONS");
    assertThat(invoke("flatpak", "run", "org.chromium.Chromium", "page.html").command())
        .containsExactly(flatpak, "run", "org.chromium.Chromium", FLAG, "page.html");
  }

  @Test
  public void anEntrySavedOnWindowsIsReadAndItsActionsAreLeftAlone() throws IOException {
    entry(
        "kde/edit",
        String.join(
            "\r\n",
            "\uFEFF[Desktop Entry]",
            "# Exec=no",
            "Exec = tool",
            "Path=/usr",
            "[Desktop Action new]",
            "Exec=tool --new",
            ""));

    LaunchCommand invocation = invoke("kde-edit.desktop");

    assertThat(invocation.command()).containsExactly(tool);
    assertThat(invocation.folder()).isEqualTo(Path.of("/usr"));
  }

  @DataProvider
  public Object[][] unusableEntries() {
    return new Object[][] {
      {"[Desktop Entry]\nName=Tool", "no Exec line"},
      {"[Desktop Entry]\nExec=tool \"open", "quote in its Exec line is not closed"},
      {"[Desktop Entry]\nExec=tool\nTerminal=true", "runs in a terminal"},
      {"[Desktop Entry]\nExec=uninstalled", "no program or desktop entry \"uninstalled\""},
    };
  }

  @Test(dataProvider = "unusableEntries")
  public void anUnusableEntryIsExplained(String text, String reason) throws IOException {
    entry("broken", text);

    assertThatThrownBy(() -> invoke("broken"))
        .isInstanceOf(NoSuchApplicationException.class)
        .hasMessageContaining(reason);
  }

  @Test
  public void anEntryThatIsMarkedAsUtf16IsRead() throws IOException {
    entry("wide", "");
    Files.writeString(
        folder.resolve("applications/wide.desktop"),
        "\uFEFF[Desktop Entry]\r\nExec=tool -x",
        UTF_16LE);

    assertThat(invoke("wide").command()).containsExactly(tool, "-x");
  }

  @Test
  public void anEntryInALegacyEncodingIsRefused() throws IOException {
    entry("old", "");
    Files.writeString(
        folder.resolve("applications/old.desktop"), "[Desktop Entry]\nExec=tool café", ISO_8859_1);

    assertThatThrownBy(() -> invoke("old")).hasMessageContaining("not in UTF-8");
  }

  @Test
  public void chromiumGetsItsFlagOnceAlsoBehindEnv() throws IOException {
    String chromium = program("bin/chromium");
    String env = program("bin/env");

    assertThat(invoke("chromium", "page.html").command())
        .containsExactly(chromium, FLAG, "page.html");
    assertThat(invoke("chromium", FLAG).command()).containsExactly(chromium, FLAG);
    assertThat(invoke("env", "A=1", "chromium").command())
        .containsExactly(env, "A=1", "chromium", FLAG);
    assertThat(invoke("env", "-u", "A", "chromium").command())
        .containsExactly(env, "-u", "A", "chromium", FLAG);
    assertThat(invoke("tool", "chromium").command()).containsExactly(tool, "chromium");
  }

  @Test
  public void anElectronApplicationIsKnownByItsFiles() throws IOException {
    String editor = program("editor/bin/editor");
    Files.createFile(folder.resolve("editor/chrome_100_percent.pak"));

    assertThat(invoke(editor).command()).containsExactly(editor, FLAG);
  }

  @Test
  public void anArgumentThatWouldArriveChangedIsRefused() {
    assertThatThrownBy(() -> invoke("tool", "a\0b")).hasMessageContaining("NUL");
    assertThatThrownBy(() -> invoke("tool", "half \uD83D")).hasMessageContaining("cannot pass on");
  }

  @Test
  public void aWholeCommandLineInOneStringIsExplained() {
    assertThatThrownBy(() -> invoke("tool --new"))
        .hasMessageContaining("give the program and each argument separately");
  }

  private LaunchCommand invoke(String... command) {
    return LaunchCommand.of(
        new LaunchRequest(List.of(command), Map.of(), null, Duration.ZERO, false),
        Map.of("PATH", folder + "/bin", "XDG_DATA_HOME", folder.toString()));
  }

  private String program(String path) throws IOException {
    Path file = folder.resolve(path);
    MoreFiles.createParentDirectories(file);
    assertThat(Files.createFile(file).toFile().setExecutable(true)).isTrue();
    return file.toString();
  }

  private void entry(String id, String text) throws IOException {
    Path file = folder.resolve("applications/" + id + ".desktop").normalize();
    MoreFiles.createParentDirectories(file);
    Files.writeString(file, text);
  }
}
