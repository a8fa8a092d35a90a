package dev.resight.model.closed;

import dev.resight.api.TypeInfo;

/**
 * The data type {@code lincoln-petersen}: N = n1 n2 / m2, with the large-sample variance n1 n2 (n1
 * - m2) (n2 - m2) / m2^3.
 */
public final class LincolnPetersenType extends TwoSampleType {
  /** Called by the service loader. */
  public LincolnPetersenType() {}

  @Override
  public TypeInfo info() {
    return describe("lincoln-petersen", "Lincoln-Petersen estimator", "2, which need not be given")
        .description(
            "Abundance of a closed population from two occasions; batch marks will do. It runs high"
                + " with few recaptures, where chapman is better.")
        .citation(
            "Lincoln, F. C. (1930). Calculating waterfowl abundance on the basis of banding"
                + " returns. USDA Circular 118.")
        .build();
  }

  @Override
  double abundance(double n1, double n2, double m2) {
    return n1 * n2 / m2;
  }

  @Override
  double variance(double n1, double n2, double m2) {
    return n1 * n2 * (n1 - m2) * (n2 - m2) / (m2 * m2 * m2);
  }
}
