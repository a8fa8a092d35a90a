package dev.resight.engine.inference;

import dev.resight.api.Estimate;
import dev.resight.api.FitOptions;
import dev.resight.api.Range;
import dev.resight.engine.design.Transform;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.Vectors;
import dev.resight.spi.Intervals;
import java.util.Map;

/**
 * Turns a quantity's value and gradient into an estimate: its error and interval, or the finding
 * that it is at a boundary or cannot be estimated.
 */
final class Estimator {
  private final Information information;
  private final double[] point;
  private final double level;
  private final double cHat;

  Estimator(Information information, double[] point, FitOptions options) {
    this.information = information;
    this.point = point;
    level = options.level();
    cHat = options.cHat();
  }

  Estimate beta(String name, double value, double[] gradient) {
    Estimate.Builder builder = Estimate.builder(name, Range.UNBOUNDED);
    return information.determines(gradient)
        ? estimated(builder, value, information.loadings(gradient), 0)
        : absent(builder.build());
  }

  Estimate real(Listing.Entry entry, Quantity quantity) {
    Estimate.Builder builder = entry.builder();
    if (entry.real().isFixed()) {
      return fixed(builder, entry.real().fixed);
    }
    Point working = new Point(quantity, point);
    if (!working.isFinite()) {
      return absent(builder.build());
    }
    Transform scale = quantity.scale();
    double value = scale.real(working.value());
    if (Vectors.largest(working.gradient()) == 0) {
      return fixed(builder, value);
    }
    double typical = entry.start() - scale.offset();
    double[] loadings =
        information.loadings(Vectors.scaled(scale.slope(working.value()), working.gradient()));
    // Some links, such as the sine, reach the edge while the likelihood is still curved.
    double room = room(scale.range(), value, scale.offset());
    boolean atEdge =
        isNear(scale.range(), room, typical)
            && (room <= 0.02 * Vectors.norm(loadings)
                || (scale.isBent() && room < 1e-6 * scale.scale()));
    return atEdge || !information.determines(working.gradient())
        ? undetermined(builder, value, scale.offset(), typical)
        : estimated(builder, value, loadings, 0);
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
    double room = room(item.range(), value, item.known());
    double[] loadings = information.loadings(gradient);
    boolean flat = bounded || information.rank() < point.length;
    // So near an edge, differences are lost in rounding. With no flat direction, a quantity there
    // is just very well known.
    boolean atEdge =
        room < (item.range() == Range.ABUNDANCE ? 1e-4 : 1e-7)
            && (flat ? Vectors.norm(loadings) < 1e-3 : room < 0.02 * Vectors.norm(loadings));
    if (atEdge
        || information.drift(gradient)
            > 0.01 * (Double.isFinite(room) ? room : Vectors.norm(gradient))
                + 1e-8 * Math.abs(value)) {
      return undetermined(builder, value, item.known(), 1);
    }
    return Vectors.largest(gradient) == 0 && item.extraVariance() == 0
        ? fixed(builder, value)
        : estimated(builder, value, loadings, cHat * item.extraVariance());
  }

  /** Returns the distance to the nearest edge of a range. */
  private static double room(Range range, double value, double least) {
    return range == Range.UNBOUNDED
        ? Double.POSITIVE_INFINITY
        : Math.abs(range == Range.PROBABILITY ? Math.min(value, 1 - value) : value - least);
  }

  private static boolean isNear(Range range, double room, double typical) {
    return room < (range == Range.PROBABILITY ? 1e-3 : 0.02 * Math.min(1, Math.max(1e-3, typical)));
  }

  private static Estimate fixed(Estimate.Builder builder, double value) {
    return builder.value(value).status(Estimate.Status.FIXED).build();
  }

  /**
   * The likelihood is flat either because the quantity has run to an edge, or because the data say
   * nothing of it.
   */
  private static Estimate undetermined(
      Estimate.Builder builder, double value, double least, double typical) {
    Estimate bare = builder.build();
    boolean probability = bare.range() == Range.PROBABILITY;
    if (isNear(bare.range(), room(bare.range(), value, least), typical)) {
      return builder
          .value(probability ? Math.abs(Math.rint(value)) : least)
          .status(Estimate.Status.BOUNDARY)
          .build();
    }
    return absent(bare);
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
