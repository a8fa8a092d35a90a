package dev.resight.engine.identifiability;

import dev.resight.api.Range;
import dev.resight.api.TypeInfo;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Real;
import dev.resight.engine.evaluation.GroupLikelihood;
import dev.resight.spi.Sample;
import java.util.List;

/**
 * A group whose histories are those of the animals caught, and whose one count term stands for the
 * rest of N. Such data fix only the expected frequencies N P(h). The binomial coefficient in the
 * count term tilts a ridge on which those are constant, but only as far as the variance of a single
 * number can, which is no estimate. So the scores taken are those of N P(h): the differences
 * between histories, and one history's plus that of N.
 */
final class Population {
  private final Design design;
  private final Sample sample;
  private final List<Real> sizes;
  private final boolean sampled;

  Population(Design design, GroupLikelihood group, TypeInfo.Histories coding) {
    this.design = design;
    sample = group.sample;
    sizes =
        design.slots.get(sample.group()).reals.stream()
            .filter(real -> real.parameter.countsAnimals())
            .toList();
    sampled =
        coding == TypeInfo.Histories.DETECTIONS
            && sizes.size() == 1
            && group.kernel.countTerms() == 1
            && sample.records() > 0;
  }

  /** Returns whether the group is of this kind. */
  boolean isSampled() {
    return sampled;
  }

  /**
   * Returns the gradient of ln N by beta. A real that is no abundance is the animals not caught.
   */
  double[] logGradient(double[] beta) {
    Real real = sizes.get(0);
    double predictor = real.row.times(beta, design.features.centre());
    double size = real.transform.real(predictor);
    for (int i = 0; real.transform.range() != Range.ABUNDANCE && i < sample.records(); i++) {
      size += Math.abs(sample.frequency(i));
    }
    double[] byBeta = new double[beta.length];
    real.row.addTo(byBeta, real.transform.slope(predictor) / size, design.features.centre());
    return byBeta;
  }
}
