package dev.resight.model.closed;

import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.spi.Cells;
import dev.resight.spi.Kernel;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import dev.resight.spi.closed.CaptureLikelihood;
import dev.resight.spi.closed.CaptureTotals;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The full likelihood of one study. */
final class ClosedLikelihood extends CaptureLikelihood {

  ClosedLikelihood(Study study, Options options, boolean impliesMixture) {
    super(ClosedType.PARAMETERS, study, options, impliesMixture, false);
  }

  @Override
  public Cells cells(Parameter parameter, int group) {
    return is(parameter, ClosedType.F0) ? uncaughtCell(group) : super.cells(parameter, group);
  }

  @Override
  public Kernel kernel(Sample sample) {
    return new ClosedKernel(this, sample);
  }

  /** Adds ln M! for each group to the conditional value, as Program MARK does. */
  @Override
  public OptionalDouble saturated() {
    double orderings =
        groups().mapToDouble(totals -> RisingFactorial.log(1, totals.animals())).sum();
    return super.saturated().stream().map(value -> value - 2 * orderings).findFirst();
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(super.warnings());
    if (groups().anyMatch(CaptureTotals::hasUnevenDots)) {
      warnings.add(
          Warning.of(
              "uneven-sampling",
              "Some animals of a group have dots where others have none. The animals never caught"
                  + " are taken to have been sampled on those occasions; if some were not,"
                  + " abundance is too low. Make a group for each pattern of dots, or use the type"
                  + " huggins."));
    }
    return warnings;
  }
}
