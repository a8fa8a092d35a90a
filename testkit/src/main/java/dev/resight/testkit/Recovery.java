package dev.resight.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resight.api.Performance;
import dev.resight.api.Settings;
import dev.resight.api.SimulationPlan;
import dev.resight.engine.Engines;
import dev.resight.spi.DataType;
import java.util.List;

/** Checks a simulation study's results against bounds four standard errors wide. */
final class Recovery {
  private static final double MOST_FAILURES = 0.25;

  /** How far below its level a sound interval's coverage may be in a small sample. */
  private static final double COVERAGE_SLACK = 0.03;

  private Recovery() {}

  static void check(DataType type, SimulationPlan plan, double allowedBias) {
    assertTrue(plan.replicates() >= 5, "Recovery needs 5 replicates or more.");
    List<Performance> rows =
        Engines.create(Settings.builder().build(), List.of(type)).simulate(plan);
    assertFalse(
        rows.isEmpty(), "No true value matches an estimate. Name and place them as the fit does.");
    for (Performance row : rows) {
      String where = row.quantity() + " in '" + row.scenario() + "': ";
      int estimates = row.replicates() - row.failures();
      assertTrue(
          row.failures() <= MOST_FAILURES * row.replicates(),
          where + row.failures() + " of " + row.replicates() + " replicates gave no estimate.");
      double bias = row.bias().orElseThrow();
      double rmse = row.rmse().orElseThrow();
      double truth = row.truth().orElseThrow();
      double deviation = Math.sqrt(Math.max(0, rmse * rmse - bias * bias));
      // Taking 3 from the count widens the bound about as Student's t would.
      assertTrue(
          Math.abs(bias)
              <= (4 / Math.sqrt(estimates - 3.0) + allowedBias) * deviation
                  + 1e-9 * Math.abs(truth),
          where
              + "the truth is "
              + truth
              + ", but the estimates have mean "
              + (truth + bias)
              + " and standard deviation "
              + deviation
              + ".");
      double level = plan.options().level() - COVERAGE_SLACK;
      double coverage = row.coverage().orElse(1);
      assertTrue(
          coverage >= level - 4 * Math.sqrt(level * (1 - level) / estimates),
          where + "only " + coverage + " of the intervals hold the truth.");
    }
  }
}
