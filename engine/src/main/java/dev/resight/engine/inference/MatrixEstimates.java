package dev.resight.engine.inference;

import dev.resight.api.Covariate;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import dev.resight.api.Link;
import dev.resight.api.MatrixModel;
import dev.resight.api.Range;
import dev.resight.api.RealRow;
import dev.resight.api.Warning;
import dev.resight.api.WholeMatrix;
import dev.resight.engine.design.Design;
import dev.resight.optim.matrix.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A real for each row of an explicit design matrix, and the derived quantities, as Program MARK
 * gives them.
 */
final class MatrixEstimates {
  private final Design design;

  private final Rows rows;
  private final MatrixModel model;
  private final List<Warning> warnings = new ArrayList<>();

  MatrixEstimates(Design design, Rows rows, MatrixModel model) {
    this.design = design;

    this.rows = rows;
    this.model = model;
  }

  /** Sets them, and returns the warnings for whoever reads them in place of a report. */
  List<Warning> describe(List<Estimate> betas, Fit.Builder fit) {
    Map<String, Double> means = new LinkedHashMap<>();
    for (Covariate covariate : design.study.covariates()) {
      if (!covariate.isFactor()) {
        means.put(covariate.name(), design.features.mean(covariate));
      }
    }
    fit.covariateMeans(means).wholeMatrix(WholeMatrix.of(betas, reals(), derived()));

    warnOfLinks();
    return warnings;
  }

  /** A row that no cell reads has no value, unless it is fixed. */
  private List<Estimate> reals() {
    Map<Integer, Estimate> byRow = new HashMap<>();
    Set<Estimate> shared = new LinkedHashSet<>();
    for (Estimate real : rows.estimates.subList(0, rows.reals())) {
      Estimate first = byRow.get(real.index().orElseThrow());
      // A data type may fix some cells of a row whose others are estimated.
      if (first == null || (isFixed(first) && !isFixed(real))) {
        byRow.put(real.index().orElseThrow(), real);
      } else if (!isFixed(real) && !real.value().equals(first.value())) {
        shared.add(first);
      }
    }
    if (!shared.isEmpty()) {
      warnings.add(
          Warning.of(
              "shared-row",
              "Cells with different values share the row of "
                  + Findings.names(List.copyOf(shared))
                  + ", which shows only the first. Give each cell a row of its own, or see them all"
                  + " with replay."));
    }
    List<Estimate> reals = new ArrayList<>();
    for (RealRow row : model.reals()) {
      int index = reals.size() + 1;
      Estimate.Builder unread =
          Estimate.builder(row.label(), Range.UNBOUNDED)
              .index(index)
              .status(Estimate.Status.NOT_ESTIMABLE);
      row.fixed().ifPresent(value -> unread.value(value).status(Estimate.Status.FIXED));
      reals.add(byRow.getOrDefault(index, unread.build()));
    }
    return reals;
  }

  private static boolean isFixed(Estimate real) {
    return real.status() == Estimate.Status.FIXED;
  }

  private void warnOfLinks() {
    List<Estimate> relinked = new ArrayList<>();
    for (int row = 0; row < rows.reals(); row++) {
      Listing.Entry entry = rows.listing.entries.get(row);
      Link used = entry.real().transform.link();
      if (!entry.real().isFixed()
          && model.reals().get(entry.index() - 1).link().or(model::link).orElse(used) != used) {
        relinked.add(rows.estimates.get(row));
      }
    }
    if (!relinked.isEmpty()) {
      warnings.add(
          Warning.of(
              "link-replaced",
              "The model's link cannot reach all values of "
                  + Findings.names(relinked)
                  + ", so the usual link was taken. The estimates are right, but any that are"
                  + " worked out again from the betas will be wrong. Choose the log or the identity"
                  + " link for them."));
    }
  }

  private List<List<Estimate>> derived() {
    Map<String, List<Estimate>> byName = new LinkedHashMap<>();
    for (Estimate derived : rows.estimates.subList(rows.reals(), rows.estimates.size())) {
      byName.computeIfAbsent(derived.parameter(), name -> new ArrayList<>()).add(derived);
    }
    design.slots.forEach(group -> group.remainders.forEach(rest -> byName.remove(rest.name)));
    List<List<Estimate>> blocks = new ArrayList<>();
    for (String name : design.likelihood.derivedBlocks().orElse(List.copyOf(byName.keySet()))) {
      boolean logged = name.startsWith("log(") && !byName.containsKey(name);
      List<Estimate> block = byName.get(logged ? name.substring(4, name.length() - 1) : name);
      if (block == null) {
        throw new IllegalStateException("The data type derives nothing named " + name + ".");
      }
      blocks.add(logged ? block.stream().map(each -> log(name, each)).toList() : block);
    }
    if (!blocks.isEmpty()
        && design.features.size() > 1
        && !rows.listing.entries.get(0).chosen().isEmpty()) {
      warnings.add(
          Warning.of(
              "derived-at-means",
              "The reals are at the covariate values asked for, but the derived quantities are for"
                  + " the study's own animals or their means."));
    }
    return blocks;
  }

  /** Returns an estimate's logarithm, with the delta method's error. */
  private static Estimate log(String name, Estimate estimate) {
    Estimate.Builder log =
        Estimate.builder(name, Range.UNBOUNDED).at(estimate.at()).status(estimate.status());
    estimate
        .value()
        .ifPresent(
            value -> {
              log.value(Math.log(value)).loadings(Vectors.scaled(1 / value, estimate.loadings()));
              estimate.standardError().ifPresent(error -> log.standardError(error / value));
            });
    estimate
        .interval()
        .ifPresent(
            ends ->
                log.interval(
                    Interval.of(Math.log(ends.lower()), Math.log(ends.upper()), ends.method())));
    return log.build();
  }
}
