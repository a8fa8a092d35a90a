package dev.resight.model.fates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestContractTest extends PluginContract {
  private static final Resight RESIGHT = Resight.create();

  @Override
  protected DataType type() {
    return new NestType();
  }

  @Override
  protected Study study() {
    return RESIGHT.simulate("nest", scenario().orElseThrow(), 1).study();
  }

  @Override
  protected List<String> models() {
    return List.of("", "S(~Time) period=20");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("occasions=50 nests=300 period=25 visits=4 S=0.96");
  }

  private static StudyBuilder nests() {
    return Study.builder().animal("1,3,3,0").frequency(16).animal("1,1,3,1").frequency(9);
  }

  @Test
  void aFailureLiesAnywhereBetweenTwoVisits() {
    Fit fit = RESIGHT.fit(nests().build(), "nest", "period=2");
    assertThat(fit.estimates("S").get(0).value().orElseThrow()).isCloseTo(0.8, within(1e-6));
    assertThat(fit.estimates("nestSuccess").get(0).value().orElseThrow())
        .isCloseTo(0.64, within(1e-6));
    assertThat(fit.effectiveSampleSize()).hasValue(41);
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void daysThatNoVisitPartsAreConfounded() {
    Fit fit = RESIGHT.fit(nests().build(), "nest", "S(~time)");
    assertThat(fit.warnings()).extracting(Warning::code).contains("confounded", "not-nest-success");
    assertThat(fit.estimates("overallSurvival").get(0).value().orElseThrow())
        .isCloseTo(0.64, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2,1,3,0", "1,3,3,1", "1,3,2,0"})
  void dropsAndNamesAnImpossibleNest(String nest) {
    Fit fit = RESIGHT.fit(nests().animal(nest).build(), "nest", "period=2");
    assertThat(fit.effectiveSampleSize()).hasValue(41);
    assertThat(fit.warnings()).singleElement().asString().contains("record 3", "overstates");
  }

  @ParameterizedTest
  @ValueSource(strings = {"period=3", "period=2 start=2", "start=1"})
  void refusesAPeriodOutsideTheSeason(String model) {
    assertThatThrownBy(() -> RESIGHT.fit(nests().build(), "nest", model))
        .hasMessageContaining("option period");
  }
}
