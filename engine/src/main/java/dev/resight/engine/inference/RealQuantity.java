package dev.resight.engine.inference;

import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Real;
import dev.resight.engine.design.Transform;
import dev.resight.engine.profile.Quantity;
import dev.resight.optim.matrix.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * A real parameter for an animal with given features. Its working scale is its link's, or the logit
 * for a member of a multinomial set.
 */
final class RealQuantity implements Quantity {
  private final Design design;
  private final Real real;
  private final List<Real> set;
  private final double[] features;
  private final double[] row;
  private double turns;
  private double sign = 1;

  /** {@code near} is a point whose half-period of the sine link is the working scale. */
  RealQuantity(Design design, Real real, double[] features, double[] near) {
    this.design = design;
    this.real = real;
    this.features = features;
    set = design.layout.set(real);
    row = design.row(real, features);
    if (real.transform.link() == Link.SIN) {
      turns = Math.rint(Vectors.dot(row, near) / Math.PI);
      sign = turns % 2 == 0 ? 1 : -1;
    }
  }

  @Override
  public Transform scale() {
    return set.isEmpty() ? real.transform : new Transform(Link.LOGIT, Range.PROBABILITY, 0, 1);
  }

  @Override
  public double value(double[] point, double[] gradient) {
    double predictor = Vectors.dot(row, point);
    Arrays.setAll(gradient, k -> sign * row[k]);
    if (set.isEmpty()) {
      return sign * (predictor - turns * Math.PI);
    }
    // The odds are (1 - F) e / (1 + others + F e), with F the fixed share and e this member's
    // numerator.
    double fixed = set.stream().filter(Real::isFixed).mapToDouble(member -> member.fixed).sum();
    double rest = 1;
    double[] byRest = new double[point.length];
    for (Real member : set) {
      double[] own = design.row(member, features);
      double numerator =
          member.isFixed()
              ? 0
              : Math.exp(Vectors.dot(own, point)) * (member.equals(real) ? fixed : 1);
      rest += numerator;
      Vectors.add(byRest, numerator, own);
    }
    Vectors.add(gradient, -1 / rest, byRest);
    return Math.log1p(-fixed) + predictor - Math.log(rest);
  }
}
