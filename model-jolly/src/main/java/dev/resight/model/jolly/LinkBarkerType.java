package dev.resight.model.jolly;

import dev.resight.api.Problems;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import java.util.List;
import java.util.random.RandomGenerator;

/** The data type {@code link-barker}, which is {@code pradel} with f. */
public final class LinkBarkerType implements LikelihoodType {
  /** Called by the service loader. */
  public LinkBarkerType() {}

  @Override
  public TypeInfo info() {
    return PradelType.describe("link-barker", "Recruitment and survival (Link-Barker)")
        .aliases(List.of("LinkBarker"))
        .citation(
            "Link, W. A. and Barker, R. J. (2005). Modeling association among demographic"
                + " parameters in analysis of open population capture-recapture data. Biometrics"
                + " 61, 46-54.")
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(JollySeber.PHI, JollySeber.P, PradelType.F);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    return PradelType.likelihood(study, PradelType.F, false, new Problems());
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    return PradelType.simulate(this, scenario, random);
  }
}
