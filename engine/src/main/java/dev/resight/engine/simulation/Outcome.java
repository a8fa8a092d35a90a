package dev.resight.engine.simulation;

import dev.resight.api.CellIndex;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one replicate gave.
 *
 * @param arm the scenario and model, as {@link Plan} numbers them
 * @param replicate its number, from 1
 */
record Outcome(int arm, int replicate, Ending ending, List<Result> results) {
  /** How a replicate's fit ended. */
  enum Ending {
    CONVERGED,
    RESTARTED,
    FAILED
  }

  /** An estimate beside its truth; NaN stands for what the fit did not give. */
  record Result(String label, double truth, double value, double lower, double upper) {
    Result {
      // A long study holds millions of results, and a few labels.
      label = label.intern();
    }

    /** Returns the label without its place. */
    String name() {
      int bracket = label.indexOf('[');
      return bracket < 0 ? label : label.substring(0, bracket);
    }

    boolean isEstimated() {
      return !Double.isNaN(value);
    }

    boolean hasInterval() {
      return !Double.isNaN(lower);
    }
  }

  /** Returns the outcome of a replicate that has no usable fit. */
  static Outcome failed(int arm, int replicate, List<Estimate> truths) {
    return new Outcome(
        arm,
        replicate,
        Ending.FAILED,
        truths.stream()
            .map(
                truth ->
                    new Result(
                        truth.label(),
                        truth.value().orElse(Double.NaN),
                        Double.NaN,
                        Double.NaN,
                        Double.NaN))
            .toList());
  }

  /**
   * Sets each truth beside every estimate of its name whose place does not contradict its own.
   * Values that the model fixes are left out.
   */
  static Outcome of(int arm, int replicate, List<Estimate> truths, Fit fit) {
    if (fit.status() != Fit.Status.CONVERGED) {
      return failed(arm, replicate, truths);
    }
    Map<String, Result> results = new LinkedHashMap<>();
    for (Estimate truth : truths) {
      for (Estimate estimate : matching(truth, fit)) {
        if (estimate.status() != Estimate.Status.FIXED && truth.value().isPresent()) {
          Map<String, String> at = new LinkedHashMap<>(truth.at());
          estimate.at().forEach(at::putIfAbsent);
          String label = Estimate.builder(truth.parameter(), truth.range()).at(at).build().label();
          Optional<Interval> interval =
              estimate.interval().filter(ends -> estimate.value().isPresent());
          results.putIfAbsent(
              label,
              new Result(
                  label,
                  truth.value().getAsDouble(),
                  estimate.value().orElse(Double.NaN),
                  interval.map(Interval::lower).orElse(Double.NaN),
                  interval.map(Interval::upper).orElse(Double.NaN)));
        }
      }
    }
    return new Outcome(
        arm,
        replicate,
        fit.provenance().restarted() ? Ending.RESTARTED : Ending.CONVERGED,
        List.copyOf(results.values()));
  }

  /**
   * Goes by a parameter's cells where the fit lists them, since two places may agree and share no
   * cell.
   */
  private static List<Estimate> matching(Estimate truth, Fit fit) {
    for (CellIndex index : fit.cells()) {
      if (index.parameter().equals(truth.parameter())) {
        int[] reals = index.reals();
        for (String variable : index.variables()) {
          if (truth.at().containsKey(variable)) {
            int wanted = index.levels(variable).indexOf(truth.at().get(variable));
            int[] codes = index.codes(variable);
            Arrays.setAll(reals, cell -> codes[cell] == wanted ? reals[cell] : -1);
          }
        }
        return Arrays.stream(reals)
            .filter(real -> real >= 0)
            .distinct()
            .sorted()
            .mapToObj(fit.reals()::get)
            .toList();
      }
    }
    return fit.estimates(truth.parameter()).stream()
        .filter(
            estimate ->
                estimate.at().entrySet().stream()
                    .allMatch(level -> agrees(truth, level.getKey(), level.getValue())))
        .toList();
  }

  private static boolean agrees(Estimate truth, String variable, String level) {
    return truth.at().getOrDefault(variable, level).equals(level);
  }

  /** Returns a number that tells this replicate of this arm from all others. */
  long key() {
    return key(arm, replicate);
  }

  static long key(int arm, int replicate) {
    return (long) arm << Integer.SIZE | replicate;
  }
}
