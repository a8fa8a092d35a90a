package dev.resight.model.lne;

import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.Optional;

class JointHypergeometricContractTest extends PluginContract {
  @Override
  protected DataType type() {
    return new JointHypergeometricType();
  }

  @Override
  protected Study study() {
    return Studies.weighed(Studies.histories(1, 30))
        .counts("Unmarked Seen", 40, 35, 52, 44)
        .build();
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("occasions=4 N=400 marks=80 p=0.4 marking=batch");
  }
}
