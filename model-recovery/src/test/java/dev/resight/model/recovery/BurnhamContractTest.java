package dev.resight.model.recovery;

import dev.resight.spi.DataType;
import java.util.Optional;

class BurnhamContractTest extends RecoveryContractTest {
  @Override
  protected DataType type() {
    return new BurnhamType();
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of(DESIGN + "r=0.3 p=0.5 F=0.8");
  }
}
