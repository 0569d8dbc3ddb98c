package dev.axle.cli.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class TextFileTest {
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
    assertThat(read(content.getBytes(Charset.forName(charset)))).isEqualTo("é😀\nb\n");
  }

  @DataProvider
  public Object[][] unreadable() {
    return new Object[][] {
      {"ISO-8859-1", "one\r\ncafé au lait", "line 2 has the byte 0xE9"},
      {"ISO-8859-1", "cut short Ã", "not valid UTF-8"},
      {"ISO-8859-1", "ÿþa", "not valid UTF-16LE"},
      {"UTF-16LE", "plain", "UTF-16 without a byte-order mark"},
      {"UTF-32LE", "\ufeffplain", "UTF-32"},
    };
  }

  @Test(dataProvider = "unreadable")
  public void namesTheEncodingProblem(String charset, String content, String problem) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(content.getBytes(Charset.forName(charset))))
        .withMessageContainingAll(problem, "Save it as UTF-8");
  }

  private static String read(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("ax-test", ".txt"), bytes);
    try {
      return TextFile.read(file);
    } finally {
      Files.delete(file);
    }
  }
}
