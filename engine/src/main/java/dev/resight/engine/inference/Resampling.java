package dev.resight.engine.inference;

import dev.resight.api.CountSeries;
import dev.resight.api.Covariate;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Labels;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.evaluation.GroupLikelihood;
import dev.resight.spi.Replicate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Draws new data from a fitted model, in the study's own design. */
public final class Resampling {
  private Resampling() {}

  /** Returns a simulated study; absent if the kernels cannot simulate. */
  public static Optional<Study> draw(Cost cost, double[] point, RandomGenerator random) {
    Study study = cost.design.study;
    StudyBuilder builder = study.toEmptyBuilder();
    Set<String> replaced = new HashSet<>();
    for (int i = 0; i < cost.groups(); i++) {
      int group = i;
      GroupLikelihood likelihood = cost.group(group);
      boolean drawn =
          likelihood.kernel.simulate(
              likelihood.at(cost.design.basis.beta(point)),
              random,
              new Replicate() {
                @Override
                public void animal(String history, double frequency, int like) {
                  builder
                      .animal(history)
                      .frequency(frequency)
                      .group(study.groups().get(group).name());
                  for (Covariate covariate : study.covariates()) {
                    int source = like < 0 ? -1 : likelihood.sample.source(like);
                    if (source >= 0 && covariate.isFactor()) {
                      builder.covariate(covariate.name(), covariate.level(source).orElse(""));
                    } else if (source >= 0) {
                      builder.covariate(covariate.name(), covariate.value(source));
                    }
                  }
                }

                @Override
                public void counts(String name, double... values) {
                  replaced.add(group + " " + Labels.key(name));
                  builder.counts(CountSeries.builder(name, values).group(group).build());
                }
              });
      if (!drawn) {
        return Optional.empty();
      }
    }
    study.counts().stream()
        .filter(series -> !replaced.contains(series.group() + " " + Labels.key(series.name())))
        .forEach(builder::counts);
    return Optional.of(builder.build());
  }
}
