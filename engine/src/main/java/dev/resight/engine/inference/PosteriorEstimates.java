package dev.resight.engine.inference;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.Range;
import dev.resight.api.Trace;
import dev.resight.api.Warning;
import dev.resight.engine.design.Design;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.profile.Quantity;
import dev.resight.optim.matrix.Vectors;
import dev.resight.spi.posterior.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Turns the chains' draws into a fit's estimates. */
final class PosteriorEstimates {
  final List<Trace> traces = new ArrayList<>();
  private final Cost cost;
  private final Design design;
  private final FitOptions options;
  private final Listing listing;
  private final List<Drawn> chains;

  /** One chain's points so far, and the derived quantities at each. */
  record Drawn(List<double[]> points, List<double[]> derived) {}

  PosteriorEstimates(Cost cost, FitOptions options, List<Drawn> chains) {
    this.cost = cost;
    this.options = options;
    this.chains = chains;
    design = cost.design;
    listing = new Listing(design);
  }

  double[][] draws(ToDoubleFunction<double[]> quantity) {
    cost.checkCancelled();
    return chains.stream()
        .map(chain -> chain.points.stream().mapToDouble(quantity).toArray())
        .toArray(double[][]::new);
  }

  private Estimate summarise(Estimate.Builder builder, double[][] draws, boolean traced) {
    if (Arrays.stream(draws)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(draw -> !Double.isFinite(draw))) {
      return Estimator.absent(builder.build());
    }
    if (Arrays.stream(draws)
        .flatMapToDouble(Arrays::stream)
        .allMatch(draw -> draw == draws[0][0])) {
      return builder.value(draws[0][0]).status(Estimate.Status.FIXED).build();
    }
    Estimate estimate = Draws.summarise(builder, draws, options.level()).build();
    if (traced) {
      traces.add(Draws.trace(estimate.label(), draws));
    }
    return estimate;
  }

  private double[][] draws(Listing.Entry entry, double[] features, double[] mode) {
    Quantity quantity = new RealQuantity(design, entry.real(), features, mode);
    double[] unused = new double[mode.length];
    return draws(
        point ->
            entry.real().isFixed()
                ? entry.real().fixed
                : quantity.scale().real(quantity.value(point, unused)));
  }

  /** Sets the estimates, and returns the real and derived ones. */
  List<Estimate> describe(double[] mode, Fit.Builder fit, List<Warning> warnings) {
    List<Estimate> reals =
        listing.entries.stream()
            .map(
                entry ->
                    summarise(
                        entry.builder(),
                        draws(entry, design.features.at(entry.chosen()), mode),
                        true))
            .toList();
    Derivation derivation = new Derivation(cost, mode);
    List<Map<String, String>> places = derivation.places();
    List<Estimate> derived = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      int position = i;
      Derivation.Item item = derivation.items.get(i);
      double[][] draws =
          chains.stream()
              .map(
                  chain -> chain.derived.stream().mapToDouble(values -> values[position]).toArray())
              .toArray(double[][]::new);
      derived.add(
          summarise(
              Estimate.builder(item.name(), item.range()).at(places.get(i)).minimum(item.known()),
              draws,
              true));
    }
    List<Estimate> betas = new ArrayList<>();
    List<double[]> deviations = new ArrayList<>();
    for (int column : design.basis.kept()) {
      double[] row = design.basis.betaGradient(column);
      double[][] draws = draws(point -> Vectors.dot(row, point));
      Estimate beta =
          summarise(
              Estimate.builder(design.layout.columnNames().get(column), Range.UNBOUNDED),
              draws,
              false);
      betas.add(beta);
      deviations.add(
          Arrays.stream(draws)
              .flatMapToDouble(Arrays::stream)
              .map(draw -> draw - beta.value().orElse(0))
              .toArray());
    }
    Predictions predictions =
        new Predictions(
            design,
            listing,
            (entry, features) -> summarise(entry.builder(), draws(entry, features, mode), false));
    predictions.extrapolation(options.predictions()).ifPresent(warnings::add);
    fit.betas(betas)
        .reals(reals)
        .derived(Densities.added(design.study, reals, derived))
        .cells(listing.cells)
        .design(DesignRows.of(design, listing))
        .curves(predictions.curves())
        .predictions(options.predictions().stream().map(predictions::at).toList())
        .covariance(
            deviations.stream()
                .map(
                    one ->
                        deviations.stream()
                            .mapToDouble(other -> Vectors.dot(one, other) / (one.length - 1))
                            .toArray())
                .toArray(double[][]::new));
    return Stream.concat(reals.stream(), derived.stream()).toList();
  }
}
