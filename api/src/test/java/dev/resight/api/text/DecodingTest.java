package dev.resight.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the texts before they were encoded. */
class DecodingTest {
  private static final String TEXT = "ch,site\n0110,forêt\n1000,Orléans\n";

  private static Decoding decode(byte[] bytes) {
    return Decoding.of(bytes, Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void followsAByteOrderMark(String charset) {
    assertThat(decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
        .isEqualTo(new Decoding(TEXT, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void findsUnicodeWithNoMark(String charset) {
    assertThat(decode(TEXT.getBytes(Charset.forName(charset))))
        .isEqualTo(new Decoding(TEXT, false));
  }

  @Test
  void saysWhenItGuessesTheCodePage() {
    assertThat(decode(TEXT.getBytes(Charset.forName("windows-1252"))))
        .isEqualTo(new Decoding(TEXT, true));
  }

  @Test
  void takesAStatedCodePage() {
    Charset page = Charset.forName("windows-1251");
    assertThat(Decoding.of("лес".getBytes(page), Optional.of(page)))
        .isEqualTo(new Decoding("лес", false));
  }

  @Test
  void undoesWhatEditorsPutIn() {
    assertThat(Decoding.tidy("a\r\nb\rc\n1…0\u00A0−１ e\u0301\u001A"))
        .isEqualTo("a\nb\nc\n1...0 -1 é");
  }
}
