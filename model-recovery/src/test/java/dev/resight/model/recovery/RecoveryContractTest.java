package dev.resight.model.recovery;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;

class RecoveryContractTest extends PluginContract {
  static final String DESIGN = "occasions=5 intervals=1,2,1,0.5,1 releases=500 S=0.7 ";

  @Override
  protected DataType type() {
    return new RecoveryType();
  }

  @Override
  protected Study study() {
    return Resight.create().simulate(type().info().id(), scenario().orElseThrow(), 1).study();
  }

  @Override
  protected List<String> models() {
    return List.of("", "S(~Time)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of(DESIGN + "r=0.3");
  }

  @Override
  protected int replicates() {
    return 40;
  }
}
