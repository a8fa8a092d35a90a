package dev.resight.engine.inference;

import dev.resight.api.Group;
import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.engine.design.Basis;
import dev.resight.engine.design.Transform;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.profile.Quantity;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Differences;
import dev.resight.spi.Derived;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** The kernels' derived quantities, and their gradients: exact, or else by differences. */
final class Derivation {
  private static final double STEP = 1e-7;
  private static final double CENTRAL_STEP = 1e-5;

  /** The rounding in a gradient, as a share of the value. */
  static final double NOISE = 1e-8;

  private static final double CANCELLED = 1e-12;
  private static final double LEAST_EXCESS = 1e-12;

  final List<Item> items = new ArrayList<>();
  private final Cost cost;
  private final int[] firsts;

  Derivation(Cost cost, double[] point) {
    this.cost = cost;
    firsts = new int[cost.groups() + 1];
    double[] beta = cost.design.basis.beta(point);
    for (int group = 0; group < cost.groups(); group++) {
      items.addAll(derive(cost, group, beta));
      firsts[group + 1] = items.size();
    }
  }

  private static List<Item> derive(Cost cost, int group, double[] beta) {
    List<Item> items = new ArrayList<>();
    cost.group(group)
        .derive(
            beta,
            new Derived() {
              @Override
              public void quantity(String name, Range range, Map<String, String> at, double value) {
                items.add(new Item(name, range, group, at, value, 0, 0));
              }

              @Override
              public void abundance(
                  String name,
                  Map<String, String> at,
                  double value,
                  double known,
                  double extraVariance) {
                items.add(new Item(name, Range.ABUNDANCE, group, at, value, known, extraVariance));
              }
            });
    return items;
  }

  /** Returns every item at a point, on any thread's cost. */
  static List<Item> at(Cost cost, double[] point) {
    return new Derivation(cost, point).items;
  }

  /** Returns each item's gradient at the point that it was derived at. */
  IntFunction<double[]> gradients(double[] point) {
    return exactOr(point, k -> forwardSlopes(point, k));
  }

  /** Returns each item's gradient at any point, to more digits; what is only rounding is zero. */
  IntFunction<double[]> centralGradients(double[] point) {
    return exactOr(point, k -> centralSlopes(point, k));
  }

  private double[] forwardSlopes(double[] point, int k) {
    double[] slopes = values(Differences.moved(point, k, STEP));
    Arrays.setAll(slopes, i -> (slopes[i] - items.get(i).value()) / STEP);
    return slopes;
  }

  private double[] centralSlopes(double[] point, int k) {
    double[] above = values(Differences.moved(point, k, CENTRAL_STEP));
    double[] below = values(Differences.moved(point, k, -CENTRAL_STEP));
    double[] slopes = new double[above.length];
    for (int i = 0; i < slopes.length; i++) {
      double slope = (above[i] - below[i]) / (2 * CENTRAL_STEP);
      slopes[i] = Math.abs(slope) > NOISE / 10 * Math.abs(above[i]) ? slope : 0;
    }
    return slopes;
  }

  /** Returns every item's value at any point. */
  double[] values(double[] point) {
    return at(cost, point).stream().mapToDouble(Item::value).toArray();
  }

  /**
   * Finds each gradient only when it is asked for.
   *
   * @param slopes all the items' along one coordinate, for those that no kernel differentiates
   */
  private IntFunction<double[]> exactOr(double[] point, IntFunction<double[]> slopes) {
    double[] beta = cost.design.basis.beta(point);
    List<double[]> columns = new ArrayList<>();
    return i -> {
      double[] gradient = new double[point.length];
      OptionalDouble value = differentiate(cost, i, beta, gradient);
      if (value.isPresent()) {
        // Terms that cancel leave rounding errors, which would pass for a direction.
        return Vectors.norm(gradient) < CANCELLED * Math.abs(value.getAsDouble())
            ? new double[point.length]
            : gradient;
      }
      while (columns.size() < point.length) {
        columns.add(slopes.apply(columns.size()));
      }
      Arrays.setAll(gradient, k -> columns.get(k)[i]);
      return gradient;
    };
  }

  private OptionalDouble differentiate(Cost own, int position, double[] beta, double[] gradient) {
    Basis basis = own.design.basis;
    int group = items.get(position).group();
    double[] byBeta = new double[basis.width()];
    OptionalDouble value = own.group(group).differentiate(beta, position - firsts[group], byBeta);
    System.arraycopy(basis.gradient(byBeta), 0, gradient, 0, gradient.length);
    return value;
  }

  /**
   * Returns an abundance as the logarithm of its excess over the animals known, for another
   * thread's cost.
   */
  Quantity abundance(int position, Cost own) {
    Item item = items.get(position);
    ToDoubleFunction<double[]> working =
        point ->
            Math.log(
                Math.max(
                    LEAST_EXCESS,
                    derive(own, item.group(), own.design.basis.beta(point))
                            .get(position - firsts[item.group()])
                            .value()
                        - item.known()));
    return new Quantity() {
      @Override
      public Transform scale() {
        return new Transform(Link.LOG, Range.ABUNDANCE, item.known(), 1);
      }

      @Override
      public double extraVariance() {
        return item.extraVariance() == 0
            ? 0
            : Math.log1p(
                item.extraVariance() / Math.pow(Math.max(0.1, item.value() - item.known()), 2));
      }

      @Override
      public double value(double[] point, double[] gradient) {
        OptionalDouble exact = differentiate(own, position, own.design.basis.beta(point), gradient);
        if (exact.isPresent()) {
          double excess = exact.getAsDouble() - item.known();
          Arrays.setAll(gradient, k -> excess > LEAST_EXCESS ? gradient[k] / excess : 0);
          return Math.log(Math.max(LEAST_EXCESS, excess));
        }
        double value = working.applyAsDouble(point);
        Arrays.setAll(
            gradient,
            k -> (working.applyAsDouble(Differences.moved(point, k, 1e-5)) - value) / 1e-5);
        return value;
      }
    };
  }

  /**
   * Returns each item's place: its group and its own variables, less those with one level. A
   * remainder has only those that it needs, and keeps them.
   */
  List<Map<String, String>> places() {
    List<Map<String, String>> places = new ArrayList<>();
    Map<String, Set<String>> levels = new HashMap<>();
    for (Item item : items) {
      Group group = cost.design.study.groups().get(item.group());
      Map<String, String> at = new LinkedHashMap<>(Map.of("group", group.name()));
      at.putAll(new TreeMap<>(group.variables()));
      at.putAll(new TreeMap<>(item.at()));
      at.forEach(
          (variable, level) ->
              levels
                  .computeIfAbsent(item.name() + " " + variable, unused -> new HashSet<>())
                  .add(level));
      places.add(at);
    }
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      boolean remainder =
          i - firsts[item.group()] < cost.design.slots.get(item.group()).remainders.size();
      places
          .get(i)
          .keySet()
          .removeIf(
              variable ->
                  levels.getOrDefault(item.name() + " " + variable, Set.of()).size() < 2
                      && !(remainder && item.at().containsKey(variable)));
    }
    return places;
  }

  record Item(
      String name,
      Range range,
      int group,
      Map<String, String> at,
      double value,
      double known,
      double extraVariance) {}
}
