package dev.resight.model.pne;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;

class ZeroTruncatedTest extends PluginContract {
  private static final String SCENARIO =
      "occasions=3 marks=70 U=300 marking=0.1 alpha=3 sigma=0.4 r=0.8 Phi=0.85"
          + " GammaDoublePrime=0.2";

  @Override
  protected DataType type() {
    return new ZeroTruncated();
  }

  @Override
  protected Study study() {
    return Studies.weighed(Resight.create().simulate("ztpne", SCENARIO, 1).study());
  }

  /**
   * The published truncation is no process's likelihood, so its score has no mean of zero;
   * KernelTest covers it.
   */
  @Override
  protected List<String> models() {
    return List.of("sigma=0", scenarioModel(), "heterogeneity=across r(~1) alpha(~mass)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of(SCENARIO);
  }

  @Override
  protected String scenarioModel() {
    return "truncation=marginal r(~1)";
  }
}
