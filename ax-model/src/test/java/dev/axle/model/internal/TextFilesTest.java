package dev.axle.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.SyntaxException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class TextFilesTest {
  @DataProvider
  public Object[][] readable() {
    return new Object[][] {
      {"UTF-8", "é😀\nb\n"},
      {"UTF-8", "\ufeffé😀\r\nb\r\n"},
      {"UTF-16LE", "\ufeffé😀\r\nb\r"},
      {"UTF-16BE", "\ufeffé😀\rb\n"},
    };
  }

  @Test(dataProvider = "readable")
  public void readsUnicodeWithAnyLineEnds(String charset, String content) throws IOException {
    assertThat(read(TextFiles::readInput, charset, content)).isEqualTo("é😀\nb\n");
  }

  @Test
  public void aStoredFileKeepsItsLineEnds() throws IOException {
    assertThat(read(TextFiles::read, "UTF-16LE", "\ufeffa\r\nb\n")).isEqualTo("a\r\nb\n");
  }

  @Test
  public void aStoredFileHoldsNoNulInAnyEncoding() {
    assertThatThrownBy(() -> read(TextFiles::read, "UTF-16LE", "\ufeffa\nb\0c"))
        .isInstanceOf(SyntaxException.class)
        .hasMessageContaining("line 2: this is not UTF-8 text");
  }

  @Test
  public void onlyAStoredFileMayBeUtf16WithoutAMark() throws IOException {
    assertThat(read(TextFiles::read, "UTF-16LE", "plain")).isEqualTo("plain");
    assertThat(read(TextFiles::read, "UTF-16BE", "plain\u001a")).isEqualTo("plain");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(TextFiles::readInput, "UTF-16LE", "plain"))
        .withMessageContainingAll("UTF-16 without a byte-order mark", "Save it as UTF-8");
  }

  @DataProvider
  public Object[][] unreadable() {
    return new Object[][] {
      {"ISO-8859-1", "one\r\ncafé au lait", "line 2 has the byte 0xE9"},
      {"ISO-8859-1", "cut short Ã", "not valid UTF-8"},
      {"ISO-8859-1", "ÿþa", "not valid UTF-16LE"},
      {"UTF-16LE", "日本 plain", "UTF-16 without a byte-order mark"},
      {"UTF-8", "ab\0c", "NUL bytes"},
      {"UTF-32LE", "plain", "NUL bytes"},
      {"UTF-32LE", "\ufeffplain", "UTF-32"},
    };
  }

  @Test(dataProvider = "unreadable")
  public void namesTheEncodingProblem(String charset, String content, String problem) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(TextFiles::readInput, charset, content))
        .withMessageContainingAll(problem, "Save it as UTF-8");
  }

  @Test(dataProvider = "unreadable")
  public void aStoredFileInAnotherEncodingIsASyntaxError(
      String charset, String content, String problem) {
    assertThatThrownBy(() -> read(TextFiles::read, charset, content), problem)
        .isInstanceOf(SyntaxException.class)
        .hasMessageContaining("line " + content.lines().count() + ": this is not UTF-8 text");
  }

  private static String read(Function<Path, String> reader, String charset, String content)
      throws IOException {
    byte[] bytes = content.getBytes(Charset.forName(charset));
    Path file = Files.write(Files.createTempFile("ax-test", ".txt"), bytes);
    try {
      return reader.apply(file);
    } finally {
      Files.delete(file);
    }
  }
}
