package dev.resight.testkit;

import dev.resight.api.Study;
import dev.resight.spi.DataType;
import java.util.List;
import java.util.Optional;

class SoundPluginTest extends PluginContract {
  @Override
  protected DataType type() {
    return new Survival();
  }

  @Override
  protected Study study() {
    return Study.builder()
        .animal("1")
        .frequency(40)
        .covariate("mass", 1)
        .animal("0")
        .frequency(30)
        .covariate("mass", 1)
        .animal("1")
        .frequency(50)
        .covariate("mass", 2)
        .animal("0")
        .frequency(10)
        .covariate("mass", 2)
        .build();
  }

  @Override
  protected List<String> models() {
    return List.of("", "S(~mass)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("animals=200 S=0.7");
  }
}
