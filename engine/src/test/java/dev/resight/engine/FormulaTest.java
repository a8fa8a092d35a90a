package dev.resight.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.IndexMatrix;
import dev.resight.api.InputException;
import dev.resight.api.MatrixModel;
import dev.resight.api.RealRow;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Expected column names are those of R's model.matrix; expected estimates are sample proportions.
 */
class FormulaTest {
  private final Resight resight = Traps.engine(1);

  private List<String> betas(Study study, String model) {
    return resight.fit(study, "traps", model).betas().stream().map(Estimate::parameter).toList();
  }

  private double[] reals(Study study, String model) {
    return resight.fit(study, "traps", model).estimates("p").stream()
        .mapToDouble(p -> p.value().orElseThrow())
        .toArray();
  }

  @Test
  void codesFactorsAsRDoes() {
    Study study = Traps.weighed(200, 1);
    assertThat(betas(study, "p(~time * sex)"))
        .containsExactly(
            "p:(Intercept)", "p:time2", "p:time3", "p:sexM", "p:time2:sexM", "p:time3:sexM");
    assertThat(betas(study, "p(~-1 + sex + time)"))
        .containsExactly("p:sexF", "p:sexM", "p:time2", "p:time3");
    assertThat(betas(study, "p(~sex:mass + I(Time^2))"))
        .containsExactly("p:(Intercept)", "p:I(Time^2)", "p:sexF:mass", "p:sexM:mass");
    assertThat(betas(study, "p(~(sex + mass + Time)^2 - sex:Time)"))
        .containsExactly(
            "p:(Intercept)", "p:sexM", "p:mass", "p:Time", "p:sexM:mass", "p:mass:Time");
  }

  @Test
  void dropsAliasedColumnsWithANote() {
    Fit fit = resight.fit(Traps.study(), "traps", "p(~time + Time)");
    assertThat(fit.parameterCount()).hasValue(3);
    assertThat(fit.notes()).anyMatch(note -> note.contains("dropped: p:Time"));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void everyLinkGivesTheSameSaturatedFit() {
    for (String link : List.of("logit", "sin", "log", "loglog", "cloglog", "identity")) {
      Estimate first =
          resight.fit(Traps.study(), "traps", "p(~time, link=" + link + ")").estimates("p").get(0);
      assertThat(first.value().orElseThrow()).as(link).isCloseTo(0.75, within(1e-5));
      assertThat(first.standardError().orElseThrow())
          .as(link)
          .isCloseTo(Math.sqrt(0.75 * 0.25 / 40), within(1e-5));
    }
  }

  @Test
  void theMultinomialLogitSharesWhatFixedCellsLeave() {
    Study sparse =
        Study.builder()
            .animal("100")
            .frequency(3)
            .animal("010")
            .frequency(2)
            .animal("001")
            .animal("000")
            .frequency(4)
            .build();
    assertThat(reals(sparse, "p(~time, link=mlogit)"))
        .containsExactly(new double[] {0.3, 0.2, 0.1}, within(1e-5));
    assertThat(reals(sparse, "p(~time, link=mlogit) p[time=3]=0.2"))
        .containsExactly(new double[] {0.3, 0.2, 0.2}, within(1e-5));
    assertThat(
            resight
                .fit(sparse, "traps", "p(~time, link=mlogit)")
                .reals()
                .get(0)
                .standardError()
                .orElseThrow())
        .isCloseTo(Math.sqrt(0.021), within(1e-5));
  }

  @Test
  void fixesChosenCells() {
    assertThat(reals(Traps.study(), "p[time=2:3]=0.4"))
        .containsExactly(new double[] {0.75, 0.4}, within(1e-5));
  }

  @Test
  void usesTheUsersDesignVariables() {
    Study study =
        Traps.study().toBuilder()
            .designVariable("rain", "time", Map.of(1, "wet", 2, "wet", 3, "dry"))
            .build();
    assertThat(reals(study, "p(~rain)")).containsExactly(new double[] {0.625, 0.25}, within(1e-5));
    Study partial =
        Traps.study().toBuilder().designVariable("effort", "time", Map.of(1, 5, 2, 7)).build();
    assertThatThrownBy(() -> reals(partial, "p(~effort)"))
        .hasMessageContaining("no value of effort")
        .hasMessageContaining("time=3");
  }

  @Test
  void aGapIsAnErrorOnlyWhereItIsRead() {
    Function<String, Study> withGap =
        history ->
            Study.builder()
                .animal("10")
                .covariate("mass1", 1)
                .covariate("mass2", 2)
                .animal("01")
                .covariate("mass1", 1)
                .covariate("mass2", 2)
                .animal(history)
                .covariate("mass1", 2)
                .build();
    assertThat(resight.fit(withGap.apply("1."), "traps", "p(~mass)").minus2LogL().orElseThrow())
        .isCloseTo(-2 * Math.log(0.25 * 4 / 27), within(1e-6));
    assertThatThrownBy(() -> reals(withGap.apply("11"), "p(~mass)"))
        .hasMessageContaining("record 3")
        .hasMessageContaining("mass2");
  }

  @Test
  void explicitMatricesMatchTheirFormula() {
    Study study = Traps.weighed(200, 30);
    List<RealRow> rows =
        Stream.of("0", "1", "2")
            .map(
                time ->
                    RealRow.builder(List.of("1", "MASS", "product(col02," + time + ")")).build())
            .toList();
    Fit explicit =
        resight.fit(
            study,
            "traps",
            MatrixModel.builder(
                    List.of(IndexMatrix.builder("p", new int[] {1, 2, 3}).build()), rows)
                .build(),
            FitOptions.defaults());
    assertThat(explicit.minus2LogL().orElseThrow())
        .isCloseTo(
            resight.fit(study, "traps", "p(~mass + mass:Time)").minus2LogL().orElseThrow(),
            within(1e-6));
    assertThat(explicit.reals())
        .extracting(real -> real.index().orElseThrow())
        .containsExactly(1, 2, 3);
  }

  @Test
  void reportsEveryMistakeWithARemedy() {
    Study study = Traps.weighed(20, 1);
    assertThatThrownBy(() -> betas(study, "p(~masss) q(~tme)"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean mass?")
        .hasMessageContaining("Did you mean time?");
    assertThatThrownBy(() -> betas(study, "p(~mass^2)")).hasMessageContaining("I(x^2)");
    assertThatThrownBy(() -> betas(study, "p[time=1,9]=0.5"))
        .hasMessageContaining("time=9")
        .hasMessageContaining("1, 2, 3");
    assertThatThrownBy(() -> betas(study, "p=1.5 z=1"))
        .hasMessageContaining("0 to 1")
        .hasMessageContaining("no such parameter");
    assertThatThrownBy(() -> betas(study, "p(~time")).hasMessageContaining("character 8");
    assertThatThrownBy(() -> betas(study, "p(~" + "(".repeat(5000))).hasMessageContaining("limit");
    assertThatThrownBy(() -> resight.fitAll(study, "traps", "p(~1|~1) ".repeat(20)))
        .hasMessageContaining("limit");
  }
}
