package dev.axle.internal.linux.wayland.typing;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.internal.linux.wayland.typing.KeyStringPart.Kind;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class KeyStringCutterTest {
  /** Commands stand in angle brackets, and keyless characters in square ones. */
  @DataProvider
  Object[][] strings() {
    return new Object[][] {
      {"café 😀é", "é😀", "caf[é] [😀é]"},
      {"a\r\né\tb", "é", "a<\r\n>[é]<\t>b"},
      {"\\TAB é\\ESC\\ESC  x", "é", "<\\TAB >[é]<\\ESC \\ESC > x"},
      {"\\TABé", "é", "\\TAB[é]"},
      {"\\\\TAB é\\", "é", "\\TAB [é]\\"},
      {"\\CMD+é é", "é", "<\\CMD+é >[é]"},
      {"\\CMD+\\SHIFT+é", "é", "<\\CMD+\\SHIFT+é >"},
      {"\\CMD+a\\é", "é", "<\\CMD+a >\\[é]"},
      {"\\CMD++\\CMD+\\+ é", "é", "<\\CMD++ \\CMD+\\+ >[é]"},
      {"\\CMD+\\\\ é", "é", "<\\CMD+\\\\ >[é]"},
      {"\\CMD+\né", "é", "<\\CMD+\n >[é]"},
      {"\\ALTGR é", "é", "<\\ALTGR >[é]"},
      {"TAB\\TAB a\\b", "TAB\\", "[TAB]<\\TAB >a[\\]b"},
    };
  }

  @Test(dataProvider = "strings")
  public void cutsWhereThePartsKeepTheirMeaning(String keys, String keyless, String parts) {
    assertThat(cut(keys, false, keyless)).isEqualTo(parts);
  }

  @Test
  public void literalTextHasNoNamedKeys() {
    assertThat(cut("\\TAB é\\\\\t", true, "é")).isEqualTo("\\TAB [é]\\\\<\t>");
  }

  private static String cut(String keys, boolean literal, String keyless) {
    return KeyStringCutter.cut(keys, literal, keyless.codePoints().boxed().collect(toSet()))
        .stream()
        .map(
            part ->
                part.kind() == Kind.TEXT
                    ? part.text()
                    : part.kind() == Kind.COMMAND
                        ? "<" + part.text() + ">"
                        : "[" + part.text() + "]")
        .collect(joining());
  }
}
