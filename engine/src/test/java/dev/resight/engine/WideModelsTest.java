package dev.resight.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Group;
import dev.resight.api.Interval;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Sites that are groups are worked on block by block. As levels of a covariate they make the same
 * model, worked on whole, which gives the expected values.
 */
class WideModelsTest {
  private static final Resight ENGINE = Traps.engine(2);

  private static Study study(int sites, int animals, boolean grouped) {
    Random random = new Random(1);
    StudyBuilder study = Study.builder();
    for (int site = 0; site < sites; site++) {
      String name = "s" + (1000 + site);
      if (grouped) {
        study.defineGroup(
            Group.builder(name).variables(Map.of("site", name, "region", "r" + site % 3)).build());
      }
      for (int animal = 0; animal < animals; animal++) {
        double mass = random.nextGaussian();
        // With no catch on the first occasion, a group would lose its abundance and all its edges.
        boolean first = animal == 0;
        study.animal(
            IntStream.range(0, 3)
                .mapToObj(
                    t ->
                        (t == 0 && first) || random.nextDouble() < 1 / (1 + Math.exp(-mass / 2))
                            ? "1"
                            : "0")
                .collect(Collectors.joining()));
        study.covariate("mass", mass);
        if (grouped) {
          study.group(name);
        } else {
          study.covariate("site", name).covariate("region", "r" + site % 3);
        }
      }
    }
    return study.build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p(~time * site + mass)         | 24 | 40 |
          p(~time + site)                | 70 | 20 |
          p(~region + site * time)       | 24 | 40 |
          p(~site * time + region * time) | 24 | 40 |
          p(~time * site)                | 24 | 5  | boundary
          p(~time * site) q(~1)          | 24 | 40 | confounded
          """)
  void blocksChangeNoEstimate(String model, int sites, int animals, String warning) {
    Fit blocked = ENGINE.fit(study(sites, animals, true), "traps", model);
    Fit whole = ENGINE.fit(study(sites, animals, false), "traps", model);

    assertThat(warning == null || (blocked.hasWarning(warning) && whole.hasWarning(warning)))
        .isTrue();
    assertThat(blocked.minus2LogL().orElseThrow())
        .isCloseTo(whole.minus2LogL().orElseThrow(), within(1e-5));
    assertThat(blocked.parameterCount()).isEqualTo(whole.parameterCount());
    assertThat(blocked.betas())
        .map(Estimate::parameter)
        .isEqualTo(whole.betas().stream().map(Estimate::parameter).toList());
    double[][] covariance = whole.covariance();
    double[][] own = blocked.covariance();
    for (int i = 0; i < own.length; i++) {
      assertThat(own[i]).containsExactly(covariance[i], within(1e-4));
      assertThat(blocked.betas().get(i).value().orElse(0))
          .isCloseTo(whole.betas().get(i).value().orElse(0), within(1e-3));
    }
    for (Estimate real : blocked.estimates("p")) {
      Map<String, String> at = new HashMap<>(real.at());
      at.keySet().retainAll(whole.reals().get(0).at().keySet());
      if (model.contains("region")) {
        at.put("region", "r" + (Integer.parseInt(real.at().get("site").substring(1)) - 1000) % 3);
      }
      Estimate same = whole.estimate("p", at);
      assertThat(real.status()).isEqualTo(same.status());
      assertThat(real.interval().map(Interval::lower).orElse(0.0))
          .isCloseTo(same.interval().map(Interval::lower).orElse(0.0), within(1e-3));
    }
  }

  @Test
  void thePassesDoNotGrowWithTheGroupsAndEachErrorIsBinomial() {
    Study study = study(400, 60, true);
    Fit fit = ENGINE.fit(study, "traps", "p(~time * site)");

    assertThat(fit.betas()).hasSize(1_200);
    assertThat(fit.provenance().passes()).isLessThan(100);
    for (Estimate p : fit.reals()) {
      double value = p.value().orElseThrow();
      assertThat(p.standardError().orElseThrow())
          .isCloseTo(Math.sqrt(value * (1 - value) / 60), within(1e-5));
    }
    assertThat(fit).isEqualTo(Traps.engine(1).fit(study, "traps", "p(~time * site)"));
  }

  @Test
  void tooManyBetasAreRefusedSoonerWhereGroupsDoNotKeepThemApart() {
    assertThatThrownBy(() -> ENGINE.fit(study(1_667, 1, true), "traps", "p(~time * site)"))
        .hasMessageContaining("more than 5000 betas");
    assertThatThrownBy(() -> ENGINE.fit(study(667, 1, false), "traps", "p(~time * site)"))
        .hasMessageContainingAll("2001 of its betas", "grouping variable");
  }
}
