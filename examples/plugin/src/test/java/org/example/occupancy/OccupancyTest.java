package org.example.occupancy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OccupancyTest extends PluginContract {
  @Override
  protected DataType type() {
    return new Occupancy();
  }

  @Override
  protected Study study() {
    return Study.builder()
        .animal("11").frequency(20)
        .animal("10").frequency(20)
        .animal("01").frequency(20)
        .animal("00").frequency(140)
        .build();
  }

  @Override
  protected List<String> models() {
    return List.of("p(~1)", "p(~time)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of("sites=300 visits=4 Psi=0.6 p=0.4");
  }

  /** Half of the detections are repeated, so p is 1/2, and the 60 sites found are 3/4 of 80. */
  @Test
  void occupancyAllowsForTheSitesMissed() {
    Fit fit = Resight.create().fit(study(), "occupancy", "p(~1)");
    assertEquals(80.0 / 200, fit.estimates("Psi").get(0).value().orElseThrow(), 1e-6);
  }
}
