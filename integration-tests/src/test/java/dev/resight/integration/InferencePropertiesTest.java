package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.InputException;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * What the engine prints, checked by refitting with one real fixed, on every likelihood type. With
 * {@code -Dresight.repeat=100} each try draws that many studies of each design.
 */
class InferencePropertiesTest {
  private static final double CRITICAL = 1.96 * 1.96;
  private static final String TREATMENT = "~time";

  private final Resight resight = Resight.create(Settings.builder().threads(1).build());

  /** A study with its fit, and the faults found in it. */
  final class Trial {
    final Designs.Design design;
    final Study study;
    final Fit fit;
    final List<String> faults = new ArrayList<>();
    private final int replicate;

    Trial(Designs.Design design, int replicate) {
      this.design = design;
      this.replicate = replicate;
      study = design.draw(resight, replicate);
      fit =
          resight.fit(
              study,
              design.type(),
              design.model(TREATMENT),
              FitOptions.builder().profile(true).build());
    }

    void expect(boolean holds, String what) {
      if (!holds) {
        faults.add(
            "design " + Designs.ALL.indexOf(design) + ", replicate " + replicate + ": " + what);
      }
    }

    /** Returns how much worse the fit is with a real fixed. */
    double rise(Estimate real, double value) {
      String cells =
          real.at().isEmpty() ? "" : real.at().toString().replace('{', '[').replace('}', ']');
      String fixed =
          real.parameter()
              + cells
              + "="
              + new BigDecimal(value, MathContext.DECIMAL64).toPlainString();
      String model = design.model(TREATMENT);
      try {
        return resight
                .fit(
                    study,
                    design.type(),
                    (cells.isEmpty() ? model.replace(" " + real.parameter() + "(~1)", "") : model)
                        + " "
                        + fixed)
                .minus2LogL()
                .orElse(Double.POSITIVE_INFINITY)
            - fit.minus2LogL().orElseThrow();
      } catch (InputException impossible) {
        return Double.POSITIVE_INFINITY;
      }
    }

    /** The reals that the model language can fix; an unbounded one is tied to its neighbours. */
    List<Estimate> reals() {
      return fit.reals().stream()
          .filter(real -> real.status() != Estimate.Status.FIXED && real.range() != Range.UNBOUNDED)
          .toList();
    }
  }

  List<String> faults(int first, int count, Consumer<Trial> check) {
    List<String> faults = new ArrayList<>();
    for (Designs.Design design : Designs.ALL) {
      for (int replicate = first; replicate < first + count; replicate++) {
        Trial trial = new Trial(design, replicate);
        trial.expect(trial.fit.status() == Fit.Status.CONVERGED, "it did not converge");
        check.accept(trial);
        faults.addAll(trial.faults);
      }
    }
    return faults;
  }

  private void holds(int seed, Consumer<Trial> check) {
    assertThat(
            faults(
                1 + Math.floorMod(seed, 100_000), Integer.getInteger("resight.repeat", 1), check))
        .isEmpty();
  }

  @Property(tries = 3, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aRefitAtEachEndOfAProfileRisesByTheRightAmount(@ForAll int seed) {
    holds(seed, this::checkEnds);
  }

  void checkEnds(Trial trial) {
    trial.expect(!trial.fit.hasWarning("profile-failed"), "a profile failed");
    for (Estimate real : trial.reals()) {
      Interval ends =
          real.interval().filter(interval -> interval.method().equals("profile")).orElse(null);
      for (double end : ends == null ? new double[0] : new double[] {ends.lower(), ends.upper()}) {
        boolean open = isEdge(real, end);
        if (Double.isFinite(end)) {
          double rise =
              trial.rise(
                  real,
                  open ? end + 1e-6 * Math.signum(0.5 * (ends.lower() + ends.upper()) - end) : end);
          trial.expect(
              open ? rise < CRITICAL + 0.01 : Math.abs(rise - CRITICAL) < 0.01,
              real.label() + " rises by " + rise + " at " + end);
        }
      }
    }
  }

  @Property(tries = 3, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void whatIsWithheldHasAFlatProfileAndTheRestHasNot(@ForAll int seed) {
    holds(seed, this::checkFlatness);
  }

  void checkFlatness(Trial trial) {
    for (Estimate real : trial.reals()) {
      if (real.value().isPresent()) {
        double value = real.value().getAsDouble();
        Interval ends = real.interval().orElse(Interval.of(value, value, ""));
        for (double end : new double[] {ends.lower(), Math.min(ends.upper(), 10 * value + 1)}) {
          double rise =
              Math.abs(end - value) < 0.01
                      || (isEdge(real, end) && real.status() == Estimate.Status.ESTIMATED)
                  ? 1
                  : trial.rise(real, value + (end - value) / 4);
          trial.expect(
              rise > 1e-4, real.label() + " is given, yet rises by " + rise + " toward " + end);
        }
      } else if (real.range() == Range.PROBABILITY
          && !trial.fit.hasWarning("abundance-not-identified")) {
        double best = lowest(trial, real);
        double rise =
            Math.min(
                trial.rise(real, Math.max(1e-9, best - 0.004) + (best < 0.004 ? 0.008 : 0)),
                best > 0.996 ? 1 : trial.rise(real, best + 0.004));
        trial.expect(
            rise < 2e-5 || isCut(trial),
            real.label() + " is withheld, yet rises by " + rise + " beside " + best);
      }
    }
  }

  /**
   * A ridge that the design makes may be cut down to a point by an edge, as when a product is 1.
   */
  private static boolean isCut(Trial trial) {
    return trial.fit.hasWarning("confounded")
        && trial.reals().stream()
            .filter(real -> real.value().isEmpty() && real.range() == Range.PROBABILITY)
            .anyMatch(real -> Math.abs(lowest(trial, real) - 0.5) > 0.495);
  }

  private static boolean isEdge(Estimate real, double end) {
    return end == 0 || end == real.minimum() || (end == 1 && real.range() == Range.PROBABILITY);
  }

  /** Finds the least rise by golden sections. */
  private static double lowest(Trial trial, Estimate real) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-3) {
      double left = low + 0.38 * (high - low);
      double right = high - 0.38 * (high - low);
      double leftRise = trial.rise(real, left);
      double rightRise = trial.rise(real, right);
      if (Math.max(leftRise, rightRise) < 1e-5) {
        return (left + right) / 2;
      }
      low = leftRise < rightRise ? low : left;
      high = leftRise < rightRise ? right : high;
    }
    return (low + high) / 2;
  }

  @Property(tries = 3, seed = "3", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theCountAndTheStatusesSurviveAChangeOfCodingUnitOrScale(@ForAll int seed) {
    holds(seed, this::checkInvariance);
  }

  void checkInvariance(Trial trial) {
    String type = trial.design.type();
    String model = trial.design.model(TREATMENT);
    for (String coding : List.of("~-1 + time", "~time, link=sin")) {
      compare(trial, coding, resight.fit(trial.study, type, trial.design.model(coding)), true);
    }
    int occasions = trial.fit.study().occasions();
    for (double interval :
        model.contains("Phi") ? new double[] {1 / 12.0, 12, 365} : new double[0]) {
      compare(
          trial,
          "intervals of " + interval,
          resight.fit(Designs.rescaled(trial.study, occasions, interval, 1), type, model),
          true);
    }
    // A likelihood with counts is not a power of itself when they are scaled, so its maximum moves.
    try {
      compare(
          trial,
          "ten times the animals",
          resight.fit(Designs.rescaled(trial.study, occasions, 1, 10), type, model),
          type.equals("cjs") || type.equals("huggins"));
    } catch (InputException refusal) {
      // Nested histories are chance in a few animals, but in ten times as many they look made up.
      assertThat(refusal).hasMessageContaining("batch marks");
    }
  }

  private static void compare(Trial trial, String change, Fit other, boolean sameMaximum) {
    trial.expect(
        other.parameterCount().equals(trial.fit.parameterCount()),
        change + " gives " + other.parameterCount() + " for " + trial.fit.parameterCount());
    for (int i = 0; sameMaximum && i < other.reals().size(); i++) {
      Estimate real = trial.fit.reals().get(i);
      trial.expect(
          other.reals().get(i).status() == real.status(),
          change
              + " makes "
              + real.label()
              + " "
              + other.reals().get(i).status()
              + " for "
              + real.status());
    }
  }
}
