package dev.resight.model.multistate;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;

class MultistateContractTest extends PluginContract {
  private static final String SCENARIO =
      "strata=ABC occasions=5 S=0.8 S[stratum=C]=0.6 p=0.6 Psi=0.15 ";

  @Override
  protected DataType type() {
    return new MultistateType();
  }

  @Override
  protected Study study() {
    Study drawn =
        Resight.create().simulate("multistate", SCENARIO + "releases=25 losses=0.05", 1).study();
    StudyBuilder study = Study.builder().intervals(1, 2, 0.5, 1);
    for (int record = 0; record < drawn.size(); record++) {
      study
          .animal(drawn.history(record))
          .frequency(drawn.frequency(record))
          .group("g" + record % 2)
          .covariate("x", record % 37 / 18.0 - 1);
    }
    return study.animal("A.B00").group("g0").covariate("x", 1).build();
  }

  @Override
  protected List<String> models() {
    return List.of(
        "",
        "S(~stratum + x) p(~group)",
        "subtract=BBA Psi(~-1 + stratum:tostratum + x)",
        "strata=ABCU S(~1) p[stratum=U]=0 Psi(~1)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of(SCENARIO + "releases=150");
  }

  @Override
  protected int replicates() {
    return 40;
  }
}
