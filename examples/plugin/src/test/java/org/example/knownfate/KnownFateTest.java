package org.example.knownfate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class KnownFateTest extends PluginContract {
  @Override
  protected DataType type() {
    return new KnownFate();
  }

  @Override
  protected Study study() {
    return Study.builder()
        .animal("101010").frequency(12)
        .animal("110000").frequency(3)
        .animal("101100").frequency(2)
        .animal("001011").frequency(2)
        .animal("100000")
        .build();
  }

  @Override
  protected List<String> models() {
    return List.of("S(~1)", "S(~time)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("animals=200 intervals=6 S=0.85");
  }

  /** The study's animals survived 41 intervals and died in 7. */
  @Test
  void constantSurvivalIsTheShareOfIntervalsSurvived() {
    Fit fit = Resight.create().fit(study(), "known-fate", "S(~1)");
    assertEquals(41.0 / 48, fit.estimates("S").get(0).value().orElseThrow(), 1e-6);
  }
}
