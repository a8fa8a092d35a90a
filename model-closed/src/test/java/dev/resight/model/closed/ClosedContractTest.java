package dev.resight.model.closed;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;

class ClosedContractTest extends PluginContract {
  @Override
  protected DataType type() {
    return new ClosedType();
  }

  @Override
  protected Study study() {
    StudyBuilder study = Study.builder();
    for (int group = 1; group <= 2; group++) {
      Study drawn =
          Resight.create()
              .simulate(
                  "closed",
                  "occasions=6 N=500 mixtures=2 pi=0.5 p[mixture=1]=0.15 p[mixture=2]=0.65",
                  group)
              .study();
      for (int record = 0; record < drawn.size(); record++) {
        study.animal(drawn.history(record)).frequency(drawn.frequency(record)).group("g" + group);
      }
    }
    return study.animal("0.1100").group("g1").animal("011000").frequency(-4).group("g2").build();
  }

  @Override
  protected List<String> models() {
    return List.of("", "p(~time + group + c)", "mixtures=2", "alpha(~1)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("occasions=6 N=600 p=0.3 c=0.45");
  }

  @Override
  protected String scenarioModel() {
    return "p(~1) c(~1)";
  }
}
