package dev.resight.model.robust;

import dev.resight.api.Problems;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import dev.resight.toolkit.data.Histories;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** The data type {@code robust-huggins}. */
public final class RobustHugginsType implements LikelihoodType {
  /** Called by the service loader. */
  public RobustHugginsType() {}

  @Override
  public TypeInfo info() {
    return RobustType.describe(
            "robust-huggins",
            "Robust design, conditional likelihood",
            "Capture may depend on individual covariates.")
        .aliases(List.of("RDHuggins", "RDHHet", "RDHFHet"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return RobustType.shared(UnaryOperator.identity()).toList();
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Problems problems = new Problems();
    return new RobustLikelihood(
        Histories.of(study, Alphabet.BINARY, problems), options, false, problems);
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    return new RobustType().simulate(scenario, random);
  }
}
