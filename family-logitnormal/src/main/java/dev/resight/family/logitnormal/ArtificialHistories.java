package dev.resight.family.logitnormal;

import dev.resight.optim.probability.Distributions;
import dev.resight.spi.Sessions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Recognises the histories that Program MARK's users make up for batch marks, by filling each
 * occasion's column with ones from the top. The animals seen on an occasion are then all among
 * those of any occasion with more, which would be read as extreme heterogeneity.
 */
public final class ArtificialHistories {
  private static final double IMPLAUSIBLE = Math.log(1e-9);

  private ArtificialHistories() {}

  /** Returns whether every group's sightings are nested so, beyond what chance would give. */
  public static boolean areIn(Resightings data) {
    Sessions sessions = data.sessions();
    double logChance = 0;
    int comparisons = 0;
    for (int group = 0; group < data.study().groups().size(); group++) {
      Marks marks = data.marks(group);
      for (int s = 0; !marks.isBatch() && s < sessions.count(); s++) {
        List<Integer> order = new ArrayList<>();
        for (int i = sessions.start(s); i < sessions.end(s); i++) {
          if (marks.unidentified(i) > 0) {
            return false;
          }
          order.add(i);
        }
        order.sort(Comparator.comparingDouble(marks::identified));
        for (int k = 1; k < order.size(); k++) {
          double nested = logChanceOfNesting(data, group, order.get(k - 1), order.get(k));
          if (Double.isNaN(nested)) {
            return false;
          }
          logChance += nested;
          comparisons += nested < 0 ? 1 : 0;
        }
      }
    }
    // Strong heterogeneity often nests a single pair of occasions.
    return comparisons > 1 && logChance < IMPLAUSIBLE;
  }

  /**
   * Returns ln of the hypergeometric chance that two occasions are nested, or NaN if they are not.
   */
  private static double logChanceOfNesting(Resightings data, int group, int first, int second) {
    double[] table = new double[4];
    for (int record : data.records(group)) {
      String history = data.study().history(record);
      if (history.charAt(first) != '.' && history.charAt(second) != '.') {
        table[2 * (history.charAt(first) - '0') + history.charAt(second) - '0'] +=
            data.study().frequency(record);
      }
    }
    if (table[1] > 0 && table[2] > 0) {
      return Double.NaN;
    }
    if (table[0] == 0 || table[3] == 0) {
      return 0;
    }
    double once = table[1] + table[2];
    return logFactorial(once + table[3])
        + logFactorial(once + table[0])
        - logFactorial(once)
        - logFactorial(table[0] + once + table[3]);
  }

  private static double logFactorial(double n) {
    return Distributions.logGamma(n + 1);
  }
}
