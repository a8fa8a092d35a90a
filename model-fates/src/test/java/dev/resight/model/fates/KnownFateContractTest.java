package dev.resight.model.fates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownFateContractTest extends PluginContract {
  @Override
  protected DataType type() {
    return new KnownFateType();
  }

  @Override
  protected Study study() {
    return Study.builder()
        .intervals(1, 2, 0.5)
        .animal("101010")
        .frequency(30)
        .covariate("x", 1)
        .animal("101100")
        .frequency(6)
        .covariate("x", 0)
        .animal("100010")
        .frequency(9)
        .covariate("x", 0)
        .animal("001011")
        .frequency(5)
        .covariate("x", 1)
        .animal("110000")
        .frequency(4)
        .covariate("x", 1)
        .build();
  }

  @Override
  protected List<String> models() {
    return List.of("", "S(~time + x)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("occasions=4 intervals=1,2,1,0.5 releases=80 S=0.85");
  }

  @Test
  void isABinomialProportionInEachInterval() {
    Fit fit = Resight.create().fit(study(), "known-fate", "S(~time)");
    assertThat(fit.estimates("S"))
        .extracting(row -> row.at().get("time"))
        .containsExactly("2", "4", "4.5");
    assertThat(fit.estimates("overallSurvival").get(0).value().orElseThrow())
        .isCloseTo(45.0 / 49 * 35 / 41 * 39 / 44, within(1e-6));
    assertThat(fit.deviance().orElseThrow()).isCloseTo(0, within(1e-6));
    assertThat(fit.effectiveSampleSize()).hasValue(49 + 41 + 44);
  }

  @ParameterizedTest
  @CsvSource({"1001, holds '01'", "1110, after the animal was found dead", "101, 3 characters"})
  void quotesAFaultyHistory(String history, String fault) {
    Study study = Study.builder().animal("1010").animal("1011").animal(history).build();
    assertThatThrownBy(() -> Resight.create().fit(study, "known-fate", ""))
        .hasMessageContainingAll("record 3", history, fault);
  }
}
