package dev.axle.desktop.internal.snapshot;

import static dev.axle.model.Attribute.CHECKED;
import static dev.axle.model.Attribute.ENABLED;
import static dev.axle.model.Attribute.PLACEHOLDER;
import static dev.axle.model.Attribute.SELECTED;
import static dev.axle.model.Attribute.SHOWING;
import static dev.axle.model.Attribute.TITLE;
import static dev.axle.model.Attribute.VALUE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.common.io.Resources;
import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import dev.axle.model.SyntaxException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class SnapshotFileTest {
  private Path file;
  private String sample;

  @BeforeClass
  public void readTheSample() throws IOException {
    file = Files.createTempFile("snapshot", ".txt");
    sample =
        Resources.toString(Resources.getResource(SnapshotFileTest.class, "format-1.txt"), UTF_8);
  }

  @AfterClass
  public void deleteTheFile() throws IOException {
    Files.delete(file);
  }

  @Test
  public void theFirstFormatAlwaysLoadsAndLayoutIsNotCompared() throws IOException {
    assertThat(read(sample).fits(dialog(true, "Apple", "Pear", "Plum"))).isTrue();
    assertThat(read(sample).fits(dialog(true, "Pear"))).isTrue();
    assertThat(read(sample).attributes()).contains(PLACEHOLDER);
  }

  @Test
  public void aFileFitsHoweverAnEditorSavedIt() throws IOException {
    String windows = sample.replace("  ", "\t").replace("\n", " \r\n").replace("...", "…");
    String decomposed = Normalizer.normalize(sample, Normalizer.Form.NFD);

    assertThat(
            List.of(
                read("\ufeff" + windows),
                read(windows, UTF_16),
                read(sample, UTF_16LE),
                read(decomposed)))
        .allMatch(saved -> saved.fits(dialog(true, "Pear")));
    assertThatExceptionOfType(SyntaxException.class)
        .isThrownBy(() -> read(sample, ISO_8859_1))
        .withMessageContaining("line 2: this is not UTF-8");
  }

  @DataProvider
  public Object[][] edits() {
    return new Object[][] {
      {" checked", ""},
      {" enabled=false", ""},
      {"button \"OK\"", "button"},
      {"button \"OK\"", "link \"OK\""},
      {" value=*", ""},
      {"Your name", "My name"},
      {"\\d+ items", "^items"},
      {"  slider \"Volume\" value=*\n", ""},
      {"selected\n    ...", "selected"},
      {"row \"Pear\" selected", "row \"Pear\" selected\n    row \"Apple\""}
    };
  }

  @Test(dataProvider = "edits")
  public void eachDifferenceIsSeenAndAnUpdateMendsIt(String before, String after)
      throws IOException {
    Snapshot tree = dialog(true, "Apple", "Pear", "Plum");
    SnapshotFile edited = read(sample.replace(before, after));
    assertThat(edited.fits(tree)).isFalse();

    edited.update(tree);
    assertThat(SnapshotFile.read(file).fits(tree)).isTrue();
  }

  @Test
  public void aDiffAndAnUpdateKeepPatternsGapsCommentsAndLineEnds() throws IOException {
    String windows = sample.replace("\n", "\r\n");
    Snapshot unchecked = dialog(false, "Apple", "Pear");

    assertThat(read(windows).diff(unchecked).lines().filter(line -> line.matches("[-+] .*")))
        .containsExactly("-  check_box \"Shared\" checked", "+  check_box \"Shared\"");
    read(windows).update(unchecked);
    assertThat(Files.readString(file)).isEqualTo(windows.replace(" checked", ""));
  }

  @DataProvider
  public Object[][] mistakes() {
    return new Object[][] {
      {"# axle snapshot 2\nbutton", "line 1: This snapshot has format 2"},
      {"dialog\n  button “OK”", "line 2: Expected a \"title\" in straight quotes"},
      {"button \"OK", "line 1: Expected a \"title\""},
      {"button \"C:\\Users\"", "Write a backslash as \\\\"},
      {"button /(/", "Bad regular expression"},
      {"button chekced", "checked"},
      {"button value", "Expected a value"},
      {"button \"A\" \"B\"", "given twice"},
      {"button\nbutton", "line 2: A snapshot has one element at the top"},
      {"...", "one element at the top"},
      {"dialog\n    button\n  button", "line 3: This line is not indented like"},
      {"dialog\n  ...\n    button", "under three dots"},
      {"<<<<<<< HEAD", "Expected a role"}
    };
  }

  @Test(dataProvider = "mistakes")
  public void aMistakeIsToldWithItsLine(String text, String message) {
    assertThatExceptionOfType(SyntaxException.class)
        .isThrownBy(() -> read(text))
        .withMessageContaining(message);
  }

  @Test
  public void anyFileUpdatedToAnyTreeFitsIt() throws IOException {
    Random random = new Random(5);
    read("");
    for (int i = 0; i < 300; i++) {
      Snapshot tree = randomTree(random, 3);
      SnapshotFile.read(file).update(tree);
      assertThat(SnapshotFile.read(file).fits(tree))
          .as("%s\nfits\n%s", Files.readString(file), tree)
          .isTrue();
      Files.writeString(file, Files.readString(file).replaceFirst("(?m)^(      )\\w.*$", "$1..."));
    }
  }

  @Test
  public void aLongTextAndALongListAreCompared() throws IOException {
    Snapshot text = node(Role.TEXT_AREA, "", Map.of(VALUE, "line\n".repeat(20_000)));
    Snapshot[] rows =
        IntStream.range(0, 3_000)
            .mapToObj(i -> node(Role.ROW, "Row " + i, Map.of()))
            .toArray(Snapshot[]::new);
    read("").update(node(Role.LIST, "", Map.of(), rows));
    rows[7] = text;
    Snapshot changed = node(Role.LIST, "", Map.of(), rows);

    assertThat(
            SnapshotFile.read(file).diff(changed).lines().filter(line -> line.matches("[-+] .*")))
        .hasSize(2);
    SnapshotFile.read(file).update(changed);
    assertThat(SnapshotFile.read(file).fits(changed)).isTrue();
  }

  private static Snapshot randomTree(Random random, int depth) {
    List<Role> roles =
        List.of(
            Role.BUTTON, Role.TOGGLE_BUTTON, Role.GROUP, Role.STATIC_TEXT, Role.custom("terminal"));
    List<String> texts =
        List.of("", "a", " a ", "*", "...", "# \"x\" /y/", "\\n\n", "\u202eé\u0000😀\u2028", "3");
    Object value =
        List.of(texts.get(random.nextInt(texts.size())), random.nextGaussian(), true)
            .get(random.nextInt(3));
    return node(
        roles.get(random.nextInt(roles.size())),
        texts.get(random.nextInt(texts.size())),
        Map.of(VALUE, value, ENABLED, random.nextBoolean(), CHECKED, random.nextBoolean()),
        IntStream.range(0, depth == 0 ? 0 : random.nextInt(4))
            .mapToObj(i -> randomTree(random, depth - 1))
            .toArray(Snapshot[]::new));
  }

  private static Snapshot dialog(boolean shared, String... fruit) {
    Snapshot[] rows =
        Stream.of(fruit)
            .map(name -> node(Role.ROW, name, Map.of(SELECTED, name.equals("Pear"))))
            .toArray(Snapshot[]::new);
    return node(
        Role.ALERT,
        "Größe",
        Map.of(),
        node(
            Role.GROUP,
            "",
            Map.of(),
            node(Role.STATIC_TEXT, "12 items", Map.of(VALUE, "12 items"))),
        node(
            Role.TEXT_FIELD,
            "Name",
            Map.of(VALUE, "Ada \"A\"\nLovelace", PLACEHOLDER, "Your name")),
        node(Role.SLIDER, "Volume", Map.of(VALUE, 2.5)),
        node(Role.CHECK_BOX, "Shared", Map.of(CHECKED, shared, VALUE, shared)),
        node(
            Role.SCROLL_AREA,
            "",
            Map.of(),
            node(Role.LIST, "Fruit", Map.of(), rows),
            node(Role.SCROLL_BAR, "", Map.of())),
        node(Role.BUTTON, "Hidden", Map.of(SHOWING, false)),
        node(Role.BUTTON, "OK", Map.of(ENABLED, false), node(Role.STATIC_TEXT, "OK", Map.of())));
  }

  private static Snapshot node(
      Role role, String title, Map<Attribute<?>, Object> more, Snapshot... children) {
    Map<Attribute<?>, Object> values = new HashMap<>(more);
    values.put(TITLE, title);
    return Snapshot.of(role, values, List.of(children));
  }

  private SnapshotFile read(String text) throws IOException {
    return read(text, UTF_8);
  }

  private SnapshotFile read(String text, Charset charset) throws IOException {
    return SnapshotFile.read(Files.write(file, text.getBytes(charset)));
  }
}
