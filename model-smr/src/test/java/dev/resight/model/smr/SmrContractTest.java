package dev.resight.model.smr;

import dev.resight.api.FitOptions;
import dev.resight.api.McmcOptions;
import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.Optional;

class SmrContractTest extends PluginContract {
  private static final String SCENARIO =
      "grid=4 buffer=1.5 occasions=5 N=25 m=18 lam0=0.6 sigma=0.5";

  @Override
  protected DataType type() {
    return new SpatialMarkResight();
  }

  @Override
  protected Study study() {
    return Studies.simulate(SCENARIO);
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of(SCENARIO);
  }

  @Override
  protected FitOptions options() {
    return FitOptions.builder()
        .mcmc(McmcOptions.builder().chains(1).iterations(1_500).build())
        .build();
  }
}
