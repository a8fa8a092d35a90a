package dev.resight.model.recovery;

import dev.resight.spi.DataType;
import java.util.Optional;

class BrownieContractTest extends RecoveryContractTest {
  @Override
  protected DataType type() {
    return new BrownieType();
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of(DESIGN + "f=0.1");
  }
}
