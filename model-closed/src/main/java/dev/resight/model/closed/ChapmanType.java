package dev.resight.model.closed;

import dev.resight.api.TypeInfo;

/**
 * The data type {@code chapman}: N = (n1 + 1) (n2 + 1) / (m2 + 1) - 1 (Chapman 1951), with variance
 * (n1 + 1) (n2 + 1) (n1 - m2) (n2 - m2) / ((m2 + 1)^2 (m2 + 2)) (Seber 1970).
 */
public final class ChapmanType extends TwoSampleType {
  /** Called by the service loader. */
  public ChapmanType() {}

  @Override
  public TypeInfo info() {
    return describe("chapman", "Chapman's estimator", "2, which need not be given")
        .description(
            "Abundance of a closed population from two occasions, with less bias than"
                + " lincoln-petersen; batch marks will do.")
        .citation(
            "Chapman, D. G. (1951). Some properties of the hypergeometric distribution with"
                + " applications to zoological sample censuses. University of California"
                + " Publications in Statistics 1, 131-160.")
        .build();
  }

  @Override
  double abundance(double n1, double n2, double m2) {
    return (n1 + 1) * (n2 + 1) / (m2 + 1) - 1;
  }

  @Override
  double variance(double n1, double n2, double m2) {
    return (n1 + 1) * (n2 + 1) * (n1 - m2) * (n2 - m2) / ((m2 + 1) * (m2 + 1) * (m2 + 2));
  }
}
