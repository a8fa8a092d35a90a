package dev.resight.model.smr;

import dev.resight.api.Study;
import dev.resight.optim.probability.Variates;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * The posterior means of one tiny study, by weighting draws from the prior with the likelihood
 * written out in full: no pooling, no cut-off, and Poisson-binomial counts by convolution. The
 * study has uneven effort, a hole in its state space, a mark of unknown sex, a mark that was never
 * seen, a fix, and unidentified totals.
 */
final class PlainPosterior {
  static final Study STUDY =
      Studies.of(
          "traps: trap,x,y; a,0,0; b,1,0; c,0.5,1",
          "state-space: x,y,ring; -1,-1,0; 2,-1,0; 2,2,0; -1,2,0; 0,0,1; 1,0,1; 0,1,1",
          "effort: trap,occasion,effort; a,1,1; a,2,1; b,1,0.5; b,2,1.2; c,1,0; c,2,1",
          "marked: animal,sex; 1,F; 2,; 3,M",
          "sightings: animal,trap,occasion,count; 1,a,1,1; 1,b,2,1; 2,c,2,1",
          "unmarked: trap,occasion,count; a,1,3; a,2,1; b,2,2",
          "unidentified: occasion,count; 1,1",
          "telemetry: animal,x,y; 3,1.5,1");
  static final Map<String, String> PRIORS =
      Map.of("U", "uniform(0, 10)", "lam0", "uniform(0.1, 0.8)", "sigma", "uniform(0.4, 1.4)");
  static final List<String> LABELS =
      List.of("U", "m", "sigma[sex=F]", "sigma[sex=M]", "c", "share[sex=M]");

  private static final double[][] TRAPS = {{0, 0}, {1, 0}, {0.5, 1}};
  private static final double[][] EFFORT = {{1, 1}, {0.5, 1.2}, {0, 1}};
  private static final int[][] UNMARKED = {{3, 1}, {0, 2}, {0, 0}};
  private static final int[][][] SIGHTINGS = {{{1, 0}, {0, 1}, {0, 0}}, {{0, 0}, {0, 0}, {0, 1}}};
  private static final int[] UNIDENTIFIED = {1, 0};

  private final RandomGenerator random = Variates.stream(5);
  private final boolean bernoulli;
  private final boolean byTime;
  private final double[] sums = new double[LABELS.size() + 1];
  private double weights;
  private double squaredWeights;

  /** Takes marks=unknown marksReleased=6 sigma(~sex), with lam0(~time) or lam0(~1). */
  PlainPosterior(boolean bernoulli, boolean byTime, int draws) {
    this.bernoulli = bernoulli;
    this.byTime = byTime;
    for (int draw = 0; draw < draws; draw++) {
      weighOneDraw();
    }
  }

  /** Returns the mean of one of the labels; one past the last is lam0 on the first occasion. */
  double mean(int label) {
    return sums[label] / weights;
  }

  double effectiveSize() {
    return weights * weights / squaredWeights;
  }

  private double uniform(double low, double high) {
    return low + random.nextDouble() * (high - low);
  }

  private void weighOneDraw() {
    int unmarked = (int) uniform(0, 11);
    int marks = (int) uniform(3, 7);
    double first = uniform(0.1, 0.8);
    double[] lam0 = {first, byTime ? uniform(0.1, 0.8) : first};
    double[] sigma = {uniform(0.4, 1.4), uniform(0.4, 1.4)};
    double c = random.nextDouble();
    double males = random.nextDouble();
    // The collared mark is known apart from sightings; the two that were seen can be any of the
    // rest.
    double weight = (marks - 1.0) * (marks - 2) * males * (1 - males);
    double[][][] rates = new double[marks + unmarked][3][2];
    for (int animal = 0; animal < rates.length; animal++) {
      double scale = sigma[animal == 0 ? 0 : animal == 2 || random.nextDouble() < males ? 1 : 0];
      double x;
      double y;
      do {
        x = uniform(-1, 2);
        y = uniform(-1, 2);
      } while (x > 0 && y > 0 && x + y < 1);
      for (int trap = 0; trap < 3; trap++) {
        double kernel = kernel(x - TRAPS[trap][0], y - TRAPS[trap][1], scale);
        for (int occasion = 0; occasion < 2; occasion++) {
          rates[animal][trap][occasion] = EFFORT[trap][occasion] * lam0[occasion] * kernel;
        }
      }
      weight *= animal == 2 ? kernel(x - 1.5, y - 1, scale) / (scale * scale) : 1;
    }
    weight *= likelihood(rates, marks, c);
    double[] values = {unmarked, marks, sigma[0], sigma[1], c, males, first};
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * values[i];
    }
    weights += weight;
    squaredWeights += weight * weight;
  }

  private static double kernel(double dx, double dy, double sigma) {
    return Math.exp(-(dx * dx + dy * dy) / (2 * sigma * sigma));
  }

  private double likelihood(double[][][] rates, int marks, double c) {
    double product = 1;
    for (int occasion = 0; occasion < 2; occasion++) {
      double ofMarks = 0;
      for (int trap = 0; trap < 3; trap++) {
        double ofUnmarked = 0;
        double[] chances = {1, 0, 0, 0};
        for (int animal = 0; animal < rates.length; animal++) {
          double rate = rates[animal][trap][occasion];
          if (animal < marks) {
            int seen = animal < 2 ? SIGHTINGS[animal][trap][occasion] : 0;
            product *= !bernoulli ? poisson(seen, c * rate) : seen == 1 ? c * rate : 1 - c * rate;
            ofMarks += rate;
          } else {
            ofUnmarked += rate;
            for (int count = 3; count >= 0; count--) {
              chances[count] =
                  chances[count] * (1 - rate) + (count > 0 ? chances[count - 1] * rate : 0);
            }
          }
        }
        product *=
            bernoulli
                ? chances[UNMARKED[trap][occasion]]
                : poisson(UNMARKED[trap][occasion], ofUnmarked);
      }
      product *= poisson(UNIDENTIFIED[occasion], (1 - c) * ofMarks);
    }
    return product;
  }

  private static double poisson(int count, double mean) {
    double chance = Math.exp(-mean);
    for (int i = 1; i <= count; i++) {
      chance *= mean / i;
    }
    return chance;
  }
}
