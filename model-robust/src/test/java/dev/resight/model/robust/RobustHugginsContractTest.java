package dev.resight.model.robust;

import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.DataType;
import java.util.List;

class RobustHugginsContractTest extends RobustContractTest {
  @Override
  protected DataType type() {
    return new RobustHugginsType();
  }

  @Override
  protected Study study() {
    Study drawn = super.study();
    StudyBuilder study = drawn.toEmptyBuilder();
    for (int record = 0; record < drawn.size(); record++) {
      study
          .animal(drawn.history(record))
          .frequency(drawn.frequency(record))
          .covariate("x", record % 5 - 2);
    }
    return study
        .animal("010.10000001")
        .covariate("x", 1)
        .animal("100010000000")
        .frequency(-1)
        .covariate("x", 0)
        .build();
  }

  @Override
  protected List<String> models() {
    return List.of("", "S(~x) GammaPrime(~1) p(~x + c)", "mixtures=2");
  }
}
