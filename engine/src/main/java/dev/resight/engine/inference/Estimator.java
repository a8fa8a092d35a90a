package dev.resight.engine.inference;

import dev.resight.api.Estimate;
import dev.resight.api.FitOptions;
import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.engine.design.Transform;
import dev.resight.engine.identifiability.Confounding;
import dev.resight.engine.profile.Quantity;
import dev.resight.engine.search.Edges;
import dev.resight.engine.search.Margins;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Point;
import dev.resight.spi.Intervals;
import java.util.Map;

/**
 * Turns a quantity's value and gradient into an estimate: its error and interval, or the finding
 * that it seems to be at a boundary or cannot be estimated.
 */
final class Estimator {
  /**
   * A value within this many standard errors of an edge may be on it. Some links, such as the sine,
   * reach the edge while the likelihood is still curved.
   */
  static final double EDGE_ERRORS = 0.02;

  /** A bent link only nears its edge; this share of its scale away, it has arrived. */
  private static final double BENT_EDGE = 1e-6;

  /**
   * A derived quantity is undetermined if a large step in a flat direction moves it by this share
   * of its distance from an edge. Its gradient is too rough for the test that reals take.
   */
  static final double DERIVED_DRIFT = 0.01;

  /** A derived quantity gets no profile to place it, so it is at an edge only if this near. */
  static final double DERIVED_EDGE = 1e-3;

  /** So near an edge, relative to {@link #DERIVED_EDGE}, its differences are lost in rounding. */
  private static final double ROUNDING = 1e-4;

  private final Information information;
  private final Confounding confounding;
  private final Edges edges;
  private final double[] point;
  private final double level;
  private final double cHat;

  Estimator(
      Information information,
      Confounding confounding,
      Edges edges,
      double[] point,
      FitOptions options) {
    this.information = information;
    this.confounding = confounding;
    this.edges = edges;
    this.point = point;
    level = options.level();
    cHat = options.cHat();
  }

  /** Returns whether a gradient at the generic point shows a quantity to be confounded. */
  boolean isConfounded(double[] gradient) {
    return confounding.isComplete() && confounding.moves(gradient);
  }

  boolean isConfounded(Quantity quantity) {
    return confounding.size() > 0
        && isConfounded(new Point(quantity, confounding.point()).gradient());
  }

  Estimate beta(String name, double value, double[] gradient) {
    Estimate.Builder builder = Estimate.builder(name, Range.UNBOUNDED);
    return information.determines(gradient, false) && !isConfounded(gradient)
        ? estimated(builder, value, information.loadings(gradient), 0)
        : absent(builder.build());
  }

  /**
   * Returns a beta with the value that the search left it, whether or not the data determine it.
   */
  Estimate anyBeta(String name, double value, double[] gradient) {
    Estimate.Status status =
        Vectors.largest(gradient) == 0
            ? Estimate.Status.FIXED
            : isConfounded(gradient)
                ? Estimate.Status.NOT_ESTIMABLE
                : information.determines(gradient, false)
                    ? Estimate.Status.ESTIMATED
                    : Estimate.Status.BOUNDARY;
    return estimated(
        Estimate.builder(name, Range.UNBOUNDED).status(status),
        value,
        information.loadings(gradient),
        0);
  }

  /** With {@code inside}, the real is known not to be at an edge. */
  Estimate real(Listing.Entry entry, Quantity quantity, boolean inside) {
    Estimate.Builder builder = entry.builder();
    if (entry.real().isFixed()) {
      return fixed(builder, entry.real().fixed);
    }
    Point working = new Point(quantity, point);
    if (!working.isFinite() || isConfounded(quantity)) {
      return absent(builder.build());
    }
    Transform scale = quantity.scale();
    double value = scale.real(working.value());
    if (Vectors.largest(working.gradient()) == 0) {
      return fixed(builder, value);
    }
    double[] loadings =
        information.loadings(Vectors.scaled(scale.slope(working.value()), working.gradient()));

    Margins margins = edges.margins(entry.real());
    int side = inside ? 0 : margins.side(value);
    double room = Math.abs(value - margins.edge(side));
    boolean determined = information.determines(working.gradient(), margins.side(value) == 0);
    // A trend can carry a well-known logit so far that its probability rounds to 1.
    boolean rounded =
        room == 0
            && scale.link() == Link.LOGIT
            && !isOnEdge(1, Vectors.norm(information.loadings(working.gradient())));
    if (side != 0
        && (!determined
            || (isOnEdge(room, Vectors.norm(loadings)) && !rounded)
            || (scale.isBent() && room < BENT_EDGE * scale.scale()))) {
      return boundary(builder, margins.edge(side));
    }
    return determined ? estimated(builder, value, loadings, 0) : absent(builder.build());
  }

  static boolean isOnEdge(double room, double standardError) {
    return room <= EDGE_ERRORS * standardError;
  }

  /** {@code bounded} says whether any real is at a boundary. */
  Estimate derived(
      Derivation.Item item, Map<String, String> at, double[] gradient, boolean bounded) {
    Estimate.Builder builder =
        Estimate.builder(item.name(), item.range()).at(at).minimum(item.known());
    double value = item.value();
    if (!Double.isFinite(value) || !Double.isFinite(Vectors.norm(gradient))) {
      return absent(builder.build());
    }
    double edge = item.range() == Range.PROBABILITY ? Math.abs(Math.rint(value)) : item.known();
    double room =
        item.range() == Range.UNBOUNDED ? Double.POSITIVE_INFINITY : Math.abs(value - edge);
    double[] loadings = information.loadings(gradient);
    double error = Vectors.norm(loadings);
    // With no flat direction, a quantity so near an edge may be just very well known.
    boolean lost =
        isAtDerivedEdge(item.range(), room / ROUNDING)
            && ((bounded || information.rank() < point.length)
                ? error < DERIVED_EDGE
                : isOnEdge(room, error));
    if (lost
        || drifts(
            information.drift(gradient, !isAtDerivedEdge(item.range(), room)),
            Double.isFinite(room) ? room : Vectors.norm(gradient),
            value)) {
      return isAtDerivedEdge(item.range(), room)
          ? boundary(builder, edge)
          : absent(builder.build());
    }
    return Vectors.largest(gradient) == 0 && item.extraVariance() == 0
        ? fixed(builder, value)
        : estimated(builder, value, loadings, cHat * item.extraVariance());
  }

  /** For an abundance the edge is a whole animal, so the margin is wider. */
  static boolean isAtDerivedEdge(Range range, double room) {
    return room < (range == Range.ABUNDANCE ? 100 : 1) * DERIVED_EDGE;
  }

  static boolean drifts(double drift, double room, double value) {
    return drift > DERIVED_DRIFT * room + Derivation.NOISE * Math.abs(value);
  }

  static Estimate fixed(Estimate.Builder builder, double value) {
    return builder.value(value).status(Estimate.Status.FIXED).build();
  }

  private static Estimate boundary(Estimate.Builder builder, double edge) {
    return builder.value(edge).status(Estimate.Status.BOUNDARY).build();
  }

  private Estimate estimated(
      Estimate.Builder builder, double value, double[] loadings, double extraVariance) {
    Estimate bare = builder.build();
    double error = Math.sqrt(Vectors.dot(loadings, loadings) + extraVariance);
    // An estimate below the animals known can have no interval above them, so it gets the plain
    // one.
    Intervals.of(bare.range(), value, error, bare.minimum(), level)
        .or(() -> Intervals.of(bare.range(), value, error, 0, level))
        .ifPresent(builder::interval);
    return builder.value(value).standardError(error).loadings(loadings).build();
  }

  /** Returns an estimate's name and place with no numbers. */
  static Estimate absent(Estimate estimate) {
    Estimate.Builder builder =
        Estimate.builder(estimate.parameter(), estimate.range())
            .at(estimate.at())
            .minimum(estimate.minimum())
            .status(Estimate.Status.NOT_ESTIMABLE);
    estimate.index().ifPresent(builder::index);
    return builder.build();
  }

  /** Returns an estimate's standard error on a quantity's working scale; NaN at a boundary. */
  double workingError(Estimate estimate, Quantity quantity) {
    double[] loadings = information.loadings(new Point(quantity, point).gradient());
    return estimate.status() == Estimate.Status.BOUNDARY
        ? Double.NaN
        : Math.sqrt(Vectors.dot(loadings, loadings) + quantity.extraVariance());
  }
}
