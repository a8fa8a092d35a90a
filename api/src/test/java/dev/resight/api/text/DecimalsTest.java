package dev.resight.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** The reference is the JDK's own parser. */
class DecimalsTest {
  @Property(seed = "1", tries = 500)
  void agreesWithTheJdk(
      @ForAll @LongRange(min = -99999999999999999L, max = 99999999999999999L) long digits,
      @ForAll @IntRange(max = 18) int scale) {
    String text = BigDecimal.valueOf(digits, scale).toPlainString();
    assertThat(Decimals.parse(text)).isEqualTo(Double.parseDouble(text));
  }

  @Property(seed = "2", tries = 500)
  void readsBackWhatItWrites(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    if (Double.isFinite(value)) {
      assertThat(Decimals.parse(Decimals.write(value))).isEqualTo(value);
    }
  }

  @Test
  void refusesWhatOnlyJavaTakesForANumber() {
    assertThat(
            Stream.of("1f", "0x10", "Infinity", "1e999", ".", "-", "1.2.3", "")
                .map(Decimals::parse))
        .allMatch(value -> value.isNaN());
  }
}
