package dev.resight.model.smr.chain;

import static dev.resight.model.smr.design.Model.MARKED;
import static dev.resight.model.smr.design.Model.UNMARKED;

import dev.resight.model.smr.design.Layout;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.design.Parameters;
import java.util.Arrays;

/**
 * One value of the parameters, and the rates that it gives an animal whose centre is on a site.
 * Each is multiplied by the kernel there.
 */
final class Rates {
  private static final int[] BASELINES = {Parameters.BASELINE, Parameters.MARKING_BASELINE};

  /** The linear predictors, by parameter and row. */
  final double[][] linear;

  /** 1 / (2 sigma^2), by class and site. */
  final double[][] decay;

  /** Each class's greatest sigma, which is its only one if there is telemetry. */
  final double[] sigma;

  final double[] reach;

  /**
   * The rate, or under Bernoulli observation the chance, of an animal's own sighting in one trial;
   * by kind, class and visit.
   */
  final double[][][] own;

  /** The expected number of all its Poisson sightings, by kind, class and site. */
  final double[][][] exposure;

  /**
   * What it adds to a pool's mean, by kind, class and link; a spare entry follows the last link.
   */
  final double[][][] link;

  private final Model model;
  private final double[][] reals;
  private double greatestChance;

  Rates(Model model) {
    this.model = model;
    int classes = model.classes.size();
    int parameters = Parameters.all().size();
    linear = new double[parameters][];
    reals = new double[parameters][];
    Arrays.setAll(linear, parameter -> new double[model.predictor(parameter).rows()]);
    Arrays.setAll(reals, parameter -> new double[model.predictor(parameter).variables().size()]);
    decay = new double[classes][model.layout.sites()];
    sigma = new double[classes];
    reach = new double[classes];
    own = new double[2][classes][model.layout.visits()];
    exposure = new double[2][classes][model.layout.sites()];
    link = new double[2][][];
    Arrays.setAll(link, kind -> new double[classes][model.pools(kind).poolOfLink.length + 1]);
  }

  void copyLinear(Rates other) {
    for (int parameter = 0; parameter < linear.length; parameter++) {
      System.arraycopy(other.linear[parameter], 0, linear[parameter], 0, linear[parameter].length);
    }
  }

  /** Multiplies the baselines by exp(shift). */
  void scaleBaselines(double shift) {
    for (int parameter : BASELINES) {
      for (int row = 0; row < linear[parameter].length; row++) {
        linear[parameter][row] += shift;
      }
    }
    refresh();
  }

  /** Returns the log prior of the baselines if they were multiplied by exp(shift). */
  double logBaselinePrior(double shift) {
    double sum = 0;
    for (int parameter : BASELINES) {
      sum += logPrior(parameter, shift);
    }
    return sum;
  }

  double logPrior(int parameter, double shift) {
    return model.predictor(parameter).logPrior(linear[parameter], shift);
  }

  /** Returns the log chance that an animal with this centre is of its kind. */
  double logMarking(int kind, double x, double y) {
    return model.logMarking(
        kind, x, y, reals[Parameters.THETA][0], reals[Parameters.MARKING_SPREAD][0]);
  }

  /** Returns the greatest chance of a sighting under Bernoulli observation, and otherwise 0. */
  double greatestChance() {
    return greatestChance;
  }

  /** Brings the rates into line with the linear predictors. */
  void refresh() {
    for (int parameter = 0; parameter < linear.length; parameter++) {
      model.predictor(parameter).reals(linear[parameter], reals[parameter]);
    }
    greatestChance = 0;
    for (int group = 0; group < sigma.length; group++) {
      refreshScales(group);
      refreshVisits(group);
      refreshLinks(group);
    }
  }

  private void refreshScales(int group) {
    int[] cells = model.layout.sigmaCell[group];
    double greatest = 0;
    for (int site = 0; site < cells.length; site++) {
      double scale = reals[Parameters.SIGMA][cells[site]];
      decay[group][site] = 0.5 / (scale * scale);
      greatest = scale > greatest ? scale : greatest;
    }
    sigma[group] = greatest;
    reach[group] = greatest * Math.sqrt(2.0 * HalfNormal.CUT_OFF);
  }

  private void refreshVisits(int group) {
    Layout layout = model.layout;
    double[] ofMarked = exposure[MARKED][group];
    double[] ofUnmarked = exposure[UNMARKED][group];
    Arrays.fill(ofMarked, 0);
    Arrays.fill(ofUnmarked, 0);
    for (int visit = 0; visit < layout.visits(); visit++) {
      boolean marking = layout.isMarking[visit];
      double rate =
          layout.effort[visit]
              * reals[marking ? Parameters.MARKING_BASELINE : Parameters.BASELINE][
                  layout.baselineCell[group][visit]];
      double identified =
          marking
              ? rate
              : rate * reals[Parameters.IDENTIFICATION][layout.identificationCell[visit]];
      own[MARKED][group][visit] = identified;
      own[UNMARKED][group][visit] = rate;
      int site = layout.siteOfVisit[visit];
      if (model.modelsUnidentified) {
        ofMarked[site] += layout.trials[visit] * (rate - identified);
      }
      if (model.bernoulli) {
        greatestChance = Math.max(greatestChance, rate);
      } else {
        ofMarked[site] += identified;
        ofUnmarked[site] += rate;
      }
    }
  }

  private void refreshLinks(int group) {
    for (int kind = MARKED; kind <= UNMARKED; kind++) {
      int[] visits = model.pools(kind).visitOfLink;
      for (int each = 0; each < visits.length; each++) {
        int visit = visits[each];
        link[kind][group][each] =
            model.layout.trials[visit]
                * (own[UNMARKED][group][visit] - (kind == MARKED ? own[MARKED][group][visit] : 0));
      }
    }
  }
}
