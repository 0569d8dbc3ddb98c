package dev.axle.keyboard;

import static dev.axle.keyboard.KeyEvent.Kind.DOWN;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.LimitException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.SyntaxException;
import dev.axle.model.UnsupportedException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class KeysTest {
  private static final String NAMES =
      """
      Control_L COMMAND CMD C CONTROL CTRL ^
      Alt_L OPTION OPT ALT O
      Shift_L SHIFT LSHIFT
      Control_R RCONTROL RCTRL
      Alt_R ROPTION ROPT RALT
      Shift_R RSHIFT
      Super_L SUPER
      ISO_Level3_Shift ALTGR
      Caps_Lock CAPSLOCK CAPS
      Escape ESCAPE ESC
      Tab TAB
      space SPACE
      Return RETURN
      BackSpace BACKSPACE
      Delete DELETE
      Insert INSERT
      Menu MENU
      Help HELP
      Left LEFT <-
      Right RIGHT ->
      Up UP
      Down DOWN
      Home HOME
      End END
      Prior PAGEUP
      Next PAGEDOWN
      XF86AudioRaiseVolume VOLUMEUP VOLUP
      XF86AudioLowerVolume VOLUMEDOWN VOLDOWN
      XF86AudioMute MUTE
      KP_Decimal DECIMAL .
      KP_Add PLUS +
      KP_Multiply MULTIPLY *
      KP_Subtract MINUS -
      KP_Divide DIVIDE /
      KP_Equal EQUALS =
      KP_Enter ENTER
      Clear CLEAR
      """;

  @DataProvider
  public Object[][] names() {
    return Stream.of(
            NAMES.lines(),
            IntStream.rangeClosed(1, 20).mapToObj(n -> "F" + n + " F" + n),
            IntStream.rangeClosed(0, 9).mapToObj(n -> "KP_" + n + " " + n))
        .flatMap(lines -> lines)
        .map(line -> line.split(" ", 2))
        .toArray(Object[][]::new);
  }

  @Test(dataProvider = "names")
  public void everyNamePressesItsKey(String key, String names) {
    for (String name : names.split(" ", -1)) {
      assertThat(keysOf("\\" + name, "us")).isEqualTo("+" + key + " -" + key);
    }
  }

  @Test
  public void everyConstantIsANameAndEveryKeyHasAConstant() {
    assertThat(Stream.of(Key.values()).map(key -> keysOf(key.keyString(), "us")).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(names()).map(row -> "+" + row[0] + " -" + row[0]).toList());
  }

  @DataProvider
  public Object[][] examples() {
    String controlShiftS = "+Control_L +Shift_L +s -s -Shift_L -Control_L";
    return new Object[][] {
      {"Test\\CMD+s", "+Shift_L +T -T -Shift_L +e -e +s -s +t -t +Control_L +s -s -Control_L"},
      {"\\CMD+a x", "+Control_L +a -a -Control_L +x -x"},
      {"\\COMMAND+\\SHIFT+s", controlShiftS},
      {"\\CMD+SHIFT+s", controlShiftS},
      {"\\CMD+S", controlShiftS.replace('s', 'S')},
      {"\\CMD+SHIFT+S", controlShiftS.replace('s', 'S')},
      {"\\CMD+\\+", "+Control_L +KP_Add -KP_Add -Control_L"},
      {"\\CMD++", "+Control_L +Shift_L +plus -plus -Shift_L -Control_L"},
      {"\\ESC\\ESC", "+Escape -Escape +Escape -Escape"},
      {"\\CMD+CTRL+a", "+Control_L +a -a -Control_L"},
    };
  }

  @Test(dataProvider = "examples")
  public void aKeyStringComesToItsKeys(String keys, String expected) {
    assertThat(keysOf(keys, "us")).isEqualTo(expected);
  }

  @Test
  public void aBackslashThatStartsNoNameIsTypedAsWritten() {
    for (String text : List.of("", "\\", "\\hmm", "C:\\Users x", "\\HMM")) {
      assertThat(textOf(text, "us")).isEqualTo(text);
    }
  }

  @Test
  public void theLayoutDecidesTheKey() {
    assertThat(Keys.translate("z", "us").get(0)).isEqualTo(new KeyEvent(DOWN, 52, "z", "z"));
    assertThat(Keys.translate("z", "de").get(0)).isEqualTo(new KeyEvent(DOWN, 29, "z", "z"));
    assertThat(keysOf("@", "de")).isEqualTo("+ISO_Level3_Shift +at -at -ISO_Level3_Shift");
    assertThat(keysOf("\\RALT", "de")).isEqualTo("+Alt_L -Alt_L");
  }

  @Test
  public void aCharacterComesFromAnotherConfiguredLayoutBeforeAKeyIsBorrowed() {
    assertThat(Keys.translate("ж", "us,ru"))
        .hasToString("[SWITCH_LAYOUT 1, DOWN U0436 (47), UP U0436 (47)]");
    assertThat(Keys.translate("ж", "us").get(0).kind()).isEqualTo(KeyEvent.Kind.BORROW);
  }

  @Test
  public void aDeadKeyIsNeverPressed() {
    assertThat(keysOf("^a", "de")).isEqualTo("+asciicircum -asciicircum +a -a");
    assertThat(Keys.translate("^", "de").get(0).kind()).isEqualTo(KeyEvent.Kind.BORROW);
  }

  @Test
  public void escapedTextTypesItself() {
    List<String> parts =
        List.of("\\", "\\", "+", " ", "CMD", "ESC", "FN", "CONTRL", "1", "ß", "😀");
    Random random = new Random(4);
    for (int round = 0; round < 50; round++) {
      String text = random.ints(40, 0, parts.size()).mapToObj(parts::get).collect(joining());
      assertThat(textOf(Keys.escape(text), "fr")).isEqualTo(text);
    }
  }

  @DataProvider
  public Object[][] mistakes() {
    return new Object[][] {
      {"hunter2\\CMD+", 12, "lacks a key"},
      {"hunter2\\CONTRL+s", 7, "Did you mean CONTROL?"},
      {"\\HUNTER2+x", 0, "unknown key name"},
      {"hunter2\0", 7, "NUL"},
      {"hunter2\ud83d", 7, "surrogate"},
      {"😀hunter2\u0007", 9, "control character"},
    };
  }

  @Test(dataProvider = "mistakes")
  public void aMistakeIsLocatedAndNotQuoted(String keys, int position, String cause) {
    assertThatExceptionOfType(SyntaxException.class)
        .isThrownBy(() -> Keys.check(keys))
        .withMessageContainingAll(cause, "position " + position)
        .withMessageNotContainingAny("hunter", "HUNTER")
        .extracting(SyntaxException::position)
        .isEqualTo(position);
  }

  @Test
  public void theFunctionKeyIsKnownButUnsupported() {
    for (String keys : List.of("\\FUNCTION", "\\FN+F1")) {
      assertThatThrownBy(() -> Keys.check(keys))
          .isInstanceOf(UnsupportedException.class)
          .hasMessageContaining("Linux");
    }
  }

  @Test
  public void textCannotHideAKeyPress() {
    assertThatThrownBy(() -> Keys.escape("a\u001b")).isInstanceOf(SyntaxException.class);
  }

  @Test
  public void theLimitIsAMillionCharacters() {
    Keys.check("a".repeat(1_000_000));
    assertThatThrownBy(() -> Keys.check("a".repeat(1_000_001)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("1,000,000");
  }

  @Test
  public void anUnknownLayoutIsRefused() {
    for (String layout : List.of("nowhere", "", "us(", "../symbols/us", "us\0")) {
      assertThatIllegalArgumentException()
          .as(layout)
          .isThrownBy(() -> Keys.translate("a", layout))
          .withMessageContaining("no keyboard layout");
    }
  }

  @Test
  public void withoutADesktopOpeningSaysWhatIsMissing() {
    assertThatThrownBy(() -> Keyboard.open(Map.of("WAYLAND_DISPLAY", "/nonexistent/wayland-0")))
        .isInstanceOf(NoDesktopException.class)
        .hasMessageContainingAll("Wayland", "/nonexistent/wayland-0");
    assertThatThrownBy(() -> Keyboard.open(Map.of()))
        .isInstanceOf(NoDesktopException.class)
        .hasMessageContaining("Desktop.startPrivate()");
  }

  private static String keysOf(String keys, String layout) {
    return Keys.translate(keys, layout).stream()
        .filter(event -> event.kind() == DOWN || event.kind() == KeyEvent.Kind.UP)
        .map(event -> (event.kind() == DOWN ? "+" : "-") + event.name())
        .collect(joining(" "));
  }

  private static String textOf(String keys, String layout) {
    return Keys.translate(keys, layout).stream().map(KeyEvent::text).collect(joining());
  }
}
