package dev.resight.model.huggins;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;

class HugginsContractTest extends PluginContract {
  @Override
  protected DataType type() {
    return new HugginsType();
  }

  @Override
  protected Study study() {
    Study drawn =
        Resight.create()
            .simulate("huggins", "occasions=7 N=300 p=0.35 sigmap=1 slope=0.6", 1)
            .study();
    StudyBuilder study = Study.builder();
    for (int record = 0; record < drawn.size(); record++) {
      study
          .animal(drawn.history(record))
          .group("g" + record % 2)
          .covariate("x", Math.rint(drawn.covariate("x").orElseThrow().value(record)));
    }
    return study
        .animal(".011000")
        .group("g0")
        .covariate("x", 1)
        .animal("0110000")
        .frequency(-4)
        .group("g1")
        .covariate("x", 0)
        .build();
  }

  @Override
  protected List<String> models() {
    return List.of(
        "",
        "p(~time + x + c)",
        "mixtures=2 p(~mixture + x)",
        "p(~x) sigmap(~1)",
        "p(~x) alpha(~1)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("occasions=8 N=800 p=0.35 sigmap=0.8");
  }

  @Override
  protected String scenarioModel() {
    return "sigmap(~1)";
  }
}
