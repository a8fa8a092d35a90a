package dev.resight.model.jolly;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;

class PradelContractTest extends PluginContract {
  @Override
  protected DataType type() {
    return new PradelType();
  }

  @Override
  protected Study study() {
    Study drawn =
        Resight.create().simulate("pradel", scenario().orElseThrow() + " losses=0.05", 1).study();
    StudyBuilder study = drawn.toEmptyBuilder();
    for (int record = 0; record < drawn.size(); record++) {
      study
          .animal(drawn.history(record))
          .frequency(drawn.frequency(record))
          .covariate("x", record % 3 - 1);
    }
    return study.animal("01.100").covariate("x", 0).build();
  }

  @Override
  protected List<String> models() {
    return List.of("", "p(~x) Lambda(~Time)", "Gamma(~1)", "seniority=only");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("occasions=6 intervals=1,2,1,0.5,1 N=900 Phi=0.75 p=0.5 f=0.3");
  }

  @Override
  protected int replicates() {
    return 40;
  }
}
