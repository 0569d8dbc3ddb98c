package dev.axle.suite.input;

import java.util.stream.IntStream;

/** What the typing tests type. */
public final class SampleTexts {
  public static final String ASCII = range(' ', 95);
  public static final String CJK = range(0x4e00, 200);

  public static final String WORLD =
      String.join(
          " ",
          "^a ~n \"e `o 'u ´i ¨y",
          "ÁÅÄ ÉÈÇ ÑŸẞ àéüß €",
          "Zażółć gęślą jaźń ŻÓŁW",
          "Съешь ещё ЖЁЛТЫХ",
          "Ξεσκεπάζω ΨΥΧΉ",
          "مرحبا بالعالم لا",
          "e\u0301 n\u0303 a\u0323\u0308",
          "😀 👩\u200d👩\u200d👧 👍🏽 🇳🇴 ❤\ufe0f");

  private SampleTexts() {}

  static String range(int first, int count) {
    return new String(IntStream.range(first, first + count).toArray(), 0, count);
  }
}
