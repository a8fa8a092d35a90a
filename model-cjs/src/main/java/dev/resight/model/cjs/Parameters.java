package dev.resight.model.cjs;

import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.spi.Cells;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import java.util.List;

/** The parameters of the Cormack-Jolly-Seber model. */
final class Parameters {
  static final int MOST_CLASSES = 10;
  static final String MIXTURE = "mixture";
  private static final String[] TRIANGLE = {
    "time", "cohort", "age", "Time", "Cohort", "Age", MIXTURE
  };

  static final Parameter PHI =
      Parameter.of("Phi", Range.PROBABILITY, "apparent survival for one unit of time")
          .withVariables(TRIANGLE);
  static final Parameter P =
      Parameter.of("p", Range.PROBABILITY, "recapture probability").withVariables(TRIANGLE);
  static final Parameter PI =
      Parameter.of(
              "pi", Range.PROBABILITY, "share of new animals in each mixture class but the last")
          .withVariables(MIXTURE);
  static final Parameter SIGMA_PHI = deviation("sigmaphi", "Phi").asOptional();
  static final Parameter SIGMA_P = deviation("sigmap", "p").asOptional();
  static final List<Parameter> ALL = List.of(PHI, P, PI, SIGMA_PHI, SIGMA_P);

  private Parameters() {}

  /** Returns a parameter with the defaults that go with mixture classes or with random effects. */
  static Parameter adapt(Parameter declared, int classes, boolean randomEffects) {
    return switch (declared.name()) {
      case "p" -> classes > 1 ? declared.withFormula("~mixture") : declared;
      case "pi" -> classes > 2 ? declared.withFormula("~mixture").withLink(Link.MLOGIT) : declared;
      case "sigmaphi" -> randomEffects ? deviation("sigmaphi", "Phi") : declared;
      case "sigmap" -> randomEffects ? deviation("sigmap", "p") : declared;
      default -> declared;
    };
  }

  /**
   * Returns the cells of {@code Phi} (shift 0) or {@code p} (shift 1), a triangle for each class.
   */
  static Cells triangles(Occasions occasions, int group, int shift, int classes) {
    Cells cells = occasions.triangle(group, shift, classes);
    int size = occasions.triangleSize();
    return classes == 1
        ? cells
        : cells.withFactor(MIXTURE, cell -> Integer.toString(cell / size + 1));
  }

  /** Returns the cells of {@code pi}. */
  static Cells shares(int classes) {
    return Cells.of(classes - 1).withFactor(MIXTURE, cell -> Integer.toString(cell + 1));
  }

  private static Parameter deviation(String name, String of) {
    return Parameter.of(name, Range.POSITIVE, "standard deviation among animals of logit " + of);
  }
}
