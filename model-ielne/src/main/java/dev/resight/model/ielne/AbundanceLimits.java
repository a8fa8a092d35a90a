package dev.resight.model.ielne;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Those of the bounds M &lt;= N &lt;= Nstar at which the likelihood has no barrier of its own: the
 * upper where no mark is known to be away, the lower where no unmarked animal is known to be there.
 */
final class AbundanceLimits {
  private final OpenSurveys surveys;
  private final int group;
  private final Abundances abundances;
  private final int[] upper;
  private final int[] lower;

  /**
   * The order of the abundances; a lower limit on a finer scale would dwarf the likelihood's
   * curvature.
   */
  private final double scale;

  AbundanceLimits(OpenSurveys surveys, int group, Abundances abundances) {
    this.surveys = surveys;
    this.group = group;
    this.abundances = abundances;
    int occasions = surveys.data().sessions().occasions();
    scale =
        1
            + 2
                * IntStream.range(0, occasions)
                    .mapToDouble(i -> surveys.known(group, i))
                    .max()
                    .orElseThrow();
    upper = IntStream.range(0, occasions).filter(i -> surveys.away(group, i) == 0).toArray();
    lower = IntStream.range(0, occasions).filter(i -> !(surveys.unmarked(group, i) > 0)).toArray();
  }

  List<String> describe() {
    return Stream.concat(
            Arrays.stream(upper).mapToObj(i -> describe(i, "Nstar")),
            Arrays.stream(lower).mapToObj(i -> describe(i, "the number of marks present")))
        .toList();
  }

  private String describe(int occasion, String bound) {
    return "N on "
        + surveys.data().sessions().describe(occasion)
        + surveys.data().inGroup(group)
        + " has reached "
        + bound;
  }

  double slack(int limit, double[] real, double[] gradient) {
    if (limit < upper.length) {
      abundances.addShareDerivative(upper[limit], -1, real, gradient);
      return 1 - abundances.share(upper[limit], real);
    }
    int occasion = lower[limit - upper.length];
    abundances.addDerivative(occasion, 1 / scale, gradient);
    return (abundances.on(occasion, real) - surveys.present(group, occasion)) / scale;
  }
}
