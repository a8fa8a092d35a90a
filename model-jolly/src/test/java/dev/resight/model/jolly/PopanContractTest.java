package dev.resight.model.jolly;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;

class PopanContractTest extends PluginContract {
  @Override
  protected DataType type() {
    return new PopanType();
  }

  @Override
  protected Study study() {
    return Resight.create().simulate("popan", scenario().orElseThrow(), 1).study();
  }

  @Override
  protected List<String> models() {
    return List.of("", "Phi(~Time) pent(~time)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("occasions=6 intervals=1,2,1,0.5,1 N=900 Phi=0.75 p=0.5 pent=0.12");
  }

  @Override
  protected int replicates() {
    return 40;
  }
}
