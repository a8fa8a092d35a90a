package dev.resight.io.table.log;

import dev.resight.api.InputException;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Labels;
import dev.resight.io.table.column.Covariates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.time.Spacing;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives each animal of a log its covariates: the earliest value, or one for each occasion. */
final class AnimalCovariates {
  private final Log log;
  private final Frame frame;
  private final Covariates covariates;
  private final List<String> suffixes;
  private final BitSet byOccasion = new BitSet();
  private final int[] varying;
  private final int[] carried;

  AnimalCovariates(Log log, Spacing spacing) {
    this.log = log;
    frame = log.frame();
    covariates = new Covariates(frame, new Numbers(frame));
    suffixes = spacing.labels().stream().map(label -> String.join("", label)).toList();
    varying = new int[covariates.size()];
    carried = new int[covariates.size()];
    List<String> names = IntStream.range(0, covariates.size()).mapToObj(covariates::name).toList();
    for (String name : frame.options().byOccasion()) {
      int covariate = Names.find(names, name);
      if (covariate < 0) {
        throw new InputException(
            "--by-occasion " + name, "The log has no such covariate.", Labels.suggest(name, names));
      }
      if (Set.copyOf(suffixes).size() < suffixes.size()
          || suffixes.stream().anyMatch(suffix -> names.contains(names.get(covariate) + suffix))) {
        throw new InputException(
            "--by-occasion " + name,
            "Two of the columns, named for their occasions, would have one name.",
            "Rename the column, or give --begin-time 101.");
      }
      frame.remarks().use("--by-occasion");
      byOccasion.set(covariate);
    }
  }

  /** Gives the study's last record an animal's covariates. */
  void set(StudyBuilder study, Animal animal) {
    for (int covariate = 0; covariate < covariates.size(); covariate++) {
      if (byOccasion.get(covariate)) {
        setEach(study, covariate, animal.rows);
      } else {
        covariates.set(study, covariate, earliest(covariate, animal.rows));
      }
    }
  }

  private int earliest(int covariate, int[] rows) {
    int first = rows[0];
    boolean varies = false;
    for (int row : rows) {
      first = covariates.isGap(covariate, first) ? row : first;
      varies |= !covariates.isGap(covariate, row) && !covariates.agree(covariate, first, row);
    }
    varying[covariate] += varies ? 1 : 0;
    return first;
  }

  /** An occasion has its first value, or failing that the last one before it. */
  private void setEach(StudyBuilder study, int covariate, int[] rows) {
    int next = 0;
    int latest = -1;
    for (int t = 0; t < suffixes.size(); t++) {
      int own = -1;
      for (; next < rows.length && log.timeline().occasion(rows[next]) <= t; next++) {
        if (!covariates.isGap(covariate, rows[next])) {
          latest = rows[next];
          own = own < 0 ? latest : own;
        }
      }
      String name = covariates.name(covariate) + suffixes.get(t);
      if (latest < 0) {
        study.covariate(name, Double.NaN);
      } else {
        carried[covariate] += own < 0 ? 1 : 0;
        covariates.set(study, name, covariate, own < 0 ? latest : own);
      }
    }
  }

  /** Warns of the values that were passed over or carried on, once every animal has its own. */
  void check() {
    for (int covariate = 0; covariate < covariates.size(); covariate++) {
      String name = covariates.name(covariate);
      if (varying[covariate] > 0) {
        frame
            .remarks()
            .warnIfRead(
                name,
                "covariate-varies",
                "Column "
                    + name
                    + " differs between the rows of one animal ("
                    + varying[covariate]
                    + " in all), and each has its earliest value. For a value on each occasion,"
                    + " give --by-occasion "
                    + name
                    + ".");
      }
      if (carried[covariate] > 0) {
        frame
            .remarks()
            .warnIfRead(
                name,
                "covariate-carried",
                "Where the log has no "
                    + name
                    + " for an animal and occasion ("
                    + carried[covariate]
                    + " in all), the last one was carried on. Such values are older for animals"
                    + " seen less often, which biases an effect on detection most.");
      }
    }
  }
}
