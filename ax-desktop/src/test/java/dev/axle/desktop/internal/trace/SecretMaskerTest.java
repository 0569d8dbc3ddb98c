package dev.axle.desktop.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.NoMatchException;
import dev.axle.model.internal.input.KeyGrammar;
import dev.axle.model.internal.platform.DesktopHosts;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import org.testng.annotations.Test;

public class SecretMaskerTest {
  @Test
  public void theMiddleOfASecretIsMaskedInAHint() {
    SecretMasker masker = new SecretMasker();
    masker.add("0123456789-abcdefghij-ABCDEFGHIJ");
    assertThat(masker.mask("it has \"…6789-abcdefg…\"")).isEqualTo("it has \"…***…\"");
  }

  private static final KeyGrammar GRAMMAR = DesktopHosts.local().keyGrammar();

  @Test
  public void aSecretIsMaskedAsItIsQuotedEncodedAndCutShort() {
    String secret = "p@ss \"word\"";
    SecretMasker secrets = holding(secret);

    assertThat(secrets.mask("x" + secret + " " + Texts.quote(secret) + " ?key=p%40ss+%22word%22"))
        .isEqualTo("x*** \"***\" ?key=***");
    assertThat(secrets.mask(Texts.quoteBriefly("-".repeat(75) + secret))).endsWith("-***…\"");
  }

  @Test
  public void aShortSecretLeavesLongerWordsAlone() {
    assertThat(holding("on").mask("button on")).isEqualTo("button ***");
  }

  @Test
  public void piecesThatAnApplicationEchoesAreMasked() {
    assertThat(holding("hunter2!").maskPieces("pw=h\npw=hunt\nkey: 2\nkey: !\nthe hunters"))
        .isEqualTo("pw=***\npw=***\nkey: ***\nkey: ***\nthe hunters");
  }

  @Test
  public void aMaskedFailureKeepsItsClassAndStack() {
    NoMatchException failure = new NoMatchException("No hunter2 here");

    RuntimeException masked = holding("hunter2").mask(failure);
    assertThat(masked)
        .isExactlyInstanceOf(NoMatchException.class)
        .hasMessage("No *** here")
        .hasNoCause();
    assertThat(masked.getStackTrace()).isEqualTo(failure.getStackTrace());
    assertThat(holding("other").mask(failure)).isSameAs(failure);
  }

  @Test
  public void keysAreSplitWhereTheFocusMayMove() {
    assertThat(runs("Ada\tp w\n")).containsExactly("Ada", "p w");
    assertThat(runs("\\CMD+a Ada\\SHIFT+TAB Pä\\\\ss \\Wx\bord世\\RETURN"))
        .containsExactly("Ada", "Pä\\ss \\Word世");
    assertThat(KeyStringSplitter.of(GRAMMAR, "\\TAB x", false, false)).containsExactly("", "x");
    assertThat(KeyStringSplitter.of(GRAMMAR, "a\\TAB b", true, false)).containsExactly("a\\TAB b");
    assertThat(KeyStringSplitter.of(GRAMMAR, "a\nb\\TAB c", false, true))
        .containsExactly("a\nb", "c");
  }

  private static List<String> runs(String keys) {
    return KeyStringSplitter.of(GRAMMAR, keys, false, false).stream()
        .filter(run -> !run.isEmpty())
        .toList();
  }

  private static SecretMasker holding(String secret) {
    SecretMasker secrets = new SecretMasker();
    secrets.add(secret);
    return secrets;
  }
}
