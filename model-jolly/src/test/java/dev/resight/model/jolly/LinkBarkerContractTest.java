package dev.resight.model.jolly;

import dev.resight.spi.DataType;
import java.util.List;

class LinkBarkerContractTest extends PradelContractTest {
  @Override
  protected DataType type() {
    return new LinkBarkerType();
  }

  @Override
  protected List<String> models() {
    return List.of("f(~x)");
  }
}
