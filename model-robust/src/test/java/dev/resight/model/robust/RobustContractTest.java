package dev.resight.model.robust;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;

class RobustContractTest extends PluginContract {
  static final String SCENARIO =
      "sessions=3,3,3,3 intervals=1,2,1 S=0.85 GammaDoublePrime=0.2 p=0.45 ";

  @Override
  protected DataType type() {
    return new RobustType();
  }

  @Override
  protected Study study() {
    return Resight.create().simulate("robust", SCENARIO + "N=120", 1).study();
  }

  @Override
  protected List<String> models() {
    return List.of("", "GammaPrime(~1) p(~session + c)", "mixtures=2");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of(SCENARIO + "N=300");
  }

  @Override
  protected int replicates() {
    return 40;
  }
}
