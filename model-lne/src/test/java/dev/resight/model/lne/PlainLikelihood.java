package dev.resight.model.lne;

import dev.resight.optim.probability.Distributions;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One session's log-likelihood as its formulas are written, integrating on a fine grid. */
final class PlainLikelihood {
  /** The logit of p for an animal on an occasion. */
  interface Logit {
    double of(int animal, int occasion);
  }

  private final List<String> histories;
  private final Logit logit;
  private final double sigma;

  PlainLikelihood(List<String> histories, Logit logit, double sigma) {
    this.histories = histories;
    this.logit = logit;
    this.sigma = sigma;
  }

  /** Returns it for counts by occasion, with r as NaN for the model without it. */
  double of(double abundance, double r, double[] unidentified, double[] unmarked) {
    int n = histories.size();
    int k = unmarked.length;
    double identifies = Double.isNaN(r) ? 1 : r;
    double sum = 0;
    for (int j = 0; j < n; j++) {
      int animal = j;
      sum +=
          Math.log(
              expect(
                  z ->
                      product(
                          k,
                          i ->
                              histories.get(animal).charAt(i) == '1'
                                  ? identifies * p(animal, i, z)
                                  : 1 - identifies * p(animal, i, z))));
    }
    double[] mu = new double[k];
    double[] a = new double[k];
    for (int t = 0; t < k; t++) {
      int i = t;
      mu[i] = average(animal -> expect(z -> p(animal, i, z)));
      if (Double.isNaN(r)) {
        a[i] = unidentified[i] / n;
      } else {
        double q = mu[i] * (1 - r) / (1 - mu[i] * r);
        long y = histories.stream().filter(history -> history.charAt(i) == '1').count();
        sum +=
            unidentified[i] * Math.log(q) + ((double) (n - y) - unidentified[i]) * Math.log(1 - q);
      }
    }
    int[] counted = IntStream.range(0, k).filter(i -> !Double.isNaN(unmarked[i])).toArray();
    double total = Arrays.stream(counted).mapToDouble(i -> unmarked[i]).sum();
    if (total == 0) {
      double none =
          average(
              animal ->
                  expect(
                      z ->
                          product(
                              counted.length,
                              c ->
                                  (1 - p(animal, counted[c], z))
                                      * (1 - a[counted[c]] / (1 - mu[counted[c]])))));
      return sum + (abundance - n) * Math.log(none);
    }
    double mean = 0;
    double variance = 0;
    for (int i : counted) {
      mean += mu[i] + a[i];
      variance += (mu[i] + a[i]) * (1 - mu[i] - a[i]);
      for (int l : counted) {
        if (i < l) {
          variance +=
              2
                  * (average(animal -> expect(z -> p(animal, i, z) * p(animal, l, z)))
                      - mu[i] * mu[l]
                      - a[i] * (mu[l] + a[l]));
        }
      }
    }
    mean *= abundance - n;
    variance *= abundance - n;
    return sum
        - Math.log(2 * Math.PI * variance) / 2
        - Math.pow(total - mean, 2) / (2 * variance)
        - Math.log(Distributions.normal(mean / Math.sqrt(variance)));
  }

  private double p(int animal, int occasion, double z) {
    return 1 / (1 + Math.exp(-logit.of(animal, occasion) - sigma * z));
  }

  private double average(IntToDoubleFunction value) {
    return IntStream.range(0, histories.size()).mapToDouble(value).average().orElseThrow();
  }

  private static double product(int count, IntToDoubleFunction factor) {
    return IntStream.range(0, count).mapToDouble(factor).reduce(1, (x, y) -> x * y);
  }

  private static double expect(DoubleUnaryOperator value) {
    double sum = 0;
    for (double z = -8; z <= 8; z += 0.125) {
      sum += value.applyAsDouble(z) * Math.exp(-z * z / 2);
    }
    return sum * 0.125 / Math.sqrt(2 * Math.PI);
  }
}
