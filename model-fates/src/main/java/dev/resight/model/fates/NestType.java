package dev.resight.model.fates;

import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.wording.Wording;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import dev.resight.toolkit.Simulation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The data type {@code nest}. */
public final class NestType implements LikelihoodType {
  static final int MOST_DAYS = 1000;

  /** Called by the service loader. */
  public NestType() {}

  @Override
  public TypeInfo info() {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("period", "the days that a nest must survive; gives nestSuccess");
    options.put(
        "start",
        "the day on which that period starts; by default, when the mean nest is aged 1, or failing"
            + " ages, was found");
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("occasions", "the days of the season");
    settings.put("nests", "the number of nests, each found as it starts");
    settings.put("period", "the days that a nest must survive");
    settings.put("visits", "the days between visits");
    return TypeInfo.builder("nest", "Nest survival")
        .wording(
            Wording.builder()
                .animals("nests")
                .timeUnit("day")
                .answer("nestSuccess", "nest success")
                .answer("S", "daily survival")
                .answer(SurvivalCurves.NAME, "the share of nests still active")
                .meaning("nestSuccess", "the chance that a nest survives one nesting period")
                .meaning(
                    "overallSurvival",
                    "the product of S over the whole season, which is not nest success")
                .meaning("periodStart", "the day on which the nesting period starts")
                .meaning("time", "the day of the season")
                .build())
        .description(
            "Daily survival of nests that are visited at irregular times, so that a failure is"
                + " known only to lie between two visits.")
        .citation(
            "Dinsmore, S. J., White, G. C. and Knopf, F. L. (2002). Advanced techniques for"
                + " modeling avian nest survival. Ecology 83, 3476-3488.")
        .histories(TypeInfo.Histories.OTHER)
        .options(options)
        .scenario(settings)
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(KnownFateType.S);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    return new NestLikelihood(study, options);
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    int days = scenario.required("occasions", 2, MOST_DAYS);
    scenario.required("period", 1, days - 1);
    scenario.required("visits", 1, days);
    Study design =
        Study.builder()
            .intervals(DoubleStream.generate(() -> 1).limit(days - 1).toArray())
            .animal(new Nest(1, days, days, false).text())
            .frequency(scenario.required("nests", 1, 1_000_000))
            .build();
    return Simulation.of(this, scenario, design).drawnByModel().draw(random);
  }
}
