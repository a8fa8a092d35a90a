package dev.resight.engine.search;

import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Pooled;
import dev.resight.engine.design.Slots;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.evaluation.GroupLikelihood;
import dev.resight.engine.language.Expression;
import dev.resight.optim.matrix.Vectors;
import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.List;

/**
 * Finds records that a model cannot use: impossible under its fixed values, or with a gap in a
 * covariate that is read.
 */
final class Audit {
  private Audit() {}

  /**
   * Throws if any record is impossible at an interior point, or if a kernel gives no number there,
   * which is its own fault and not the record's.
   */
  static void impossible(Cost cost, double[] point) {
    Problems problems = new Problems();
    Study study = cost.design.study;
    for (int group = 0; group < cost.groups(); group++) {
      Sample sample = cost.group(group).sample;
      for (int record = 0; record < cost.group(group).items(); record++) {
        double[] gradient = new double[point.length];
        double value = cost.item(group, record).value(point, gradient);
        if (value != Double.POSITIVE_INFINITY && !Double.isFinite(value + Vectors.norm(gradient))) {
          // With an impossible record found, a later NaN is most likely its consequence.
          problems.throwIfAny();
          throw new ArithmeticException(
              "The data type computed "
                  + (Double.isFinite(value)
                      ? "a derivative that is not finite"
                      : "a log-likelihood of " + -value)
                  + (record < sample.records()
                      ? " for the history " + sample.history(record)
                      : " for a count")
                  + ". That is a fault in its plugin, not in the data; report it to the plugin's"
                  + " author.");
        }
        if (value == Double.POSITIVE_INFINITY && record < sample.records()) {
          problems.add(
              study.place(sample.source(record)),
              "The history "
                  + sample.history(record)
                  + (cost.groups() > 1 ? " in group " + study.groups().get(group).name() : "")
                  + " is impossible under the fixed parameters: it has probability zero.",
              "Correct the record, or free the parameter that rules it out.");
        }
      }
    }
    problems.throwIfAny();
  }

  /** Throws if the likelihood of a record depends on a covariate that it lacks. */
  static void gaps(Cost cost, double[] point) {
    Design design = cost.design;
    Problems problems = new Problems();
    int width = design.features.size() - 1;
    for (int group = 0; group < cost.groups(); group++) {
      Pooled pooled = design.pooled.get(group);
      for (int gap = pooled.gaps().nextSetBit(0);
          gap >= 0;
          gap = pooled.gaps().nextSetBit(gap + 1)) {
        int stratum = gap / width;
        int feature = gap % width + 1;
        for (int record = pooled.starts()[stratum];
            record < pooled.starts()[stratum + 1];
            record++) {
          if (reads(cost, point, group, stratum, record, feature)) {
            report(design, pooled.sources()[record], design.features.expression(feature), problems);
          }
        }
      }
    }
    problems.throwIfAny();
  }

  /** Tests by changing the reals that hold the feature, which needs no gradient from the kernel. */
  private static boolean reads(
      Cost cost, double[] point, int group, int stratum, int record, int feature) {
    GroupLikelihood likelihood = cost.group(group);
    double[] beta = cost.design.basis.beta(point);
    double[] values = new double[2];
    for (int trial = 0; trial < 2; trial++) {
      Reals reals = likelihood.at(beta);
      reals.select(stratum);
      double[] real = reals.values().clone();
      for (Slots.Run run : cost.design.slots.get(group).runs) {
        if (trial == 1 && Arrays.stream(run.slopes().features).anyMatch(used -> used == feature)) {
          for (int slot = run.from(); slot < run.to(); slot++) {
            real[slot] *= 0.7;
          }
        }
      }
      values[trial] =
          likelihood.kernel.histories(record, record + 1, real, reals.gradient())
              + likelihood.kernel.finish(real, reals.gradient());
    }
    return Math.abs(values[0] - values[1]) > 1e-13 * Math.abs(values[0]);
  }

  private static void report(Design design, int record, Expression feature, Problems problems) {
    List<String> missing =
        feature.variables().stream()
            .filter(name -> Double.isNaN(design.study.covariate(name).orElseThrow().value(record)))
            .toList();
    if (missing.isEmpty()) {
      problems.add(
          design.study.place(record),
          "The model's term " + feature + " is not finite for this animal.",
          "Change the term or correct the value.");
    }
    for (String name : missing) {
      problems.add(
          design.study.place(record),
          "The covariate " + name + " is missing, and the model reads it.",
          "Fill it in, remove the record, or leave " + name + " out of the model.");
    }
  }
}
