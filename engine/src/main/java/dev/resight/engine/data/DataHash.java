package dev.resight.engine.data;

import dev.resight.api.CountSeries;
import dev.resight.api.Covariate;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.api.text.Labels;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * A fingerprint of a study, in two parts: of what is modelled (histories, groups, counts, sessions,
 * tables), and of what explains it (covariates, intervals, design variables). Fits are comparable
 * when the first parts agree. Each is a sum over records, so neither their order nor their pooling
 * matters. It guards against mistakes, not forgery; saved results hold it, so it must never change.
 */
public final class DataHash {
  private DataHash() {}

  public static String of(Study study) {
    long modelled = 0;
    long explaining = text(study.intervals() + " " + study.ageBins() + " " + study.beginTime());
    long[] groups = new long[study.groups().size()];
    Arrays.setAll(groups, group -> text(study.groups().get(group).name()));
    Covariate[] covariates = study.covariates().toArray(new Covariate[0]);
    long[] names = new long[covariates.length];
    Arrays.setAll(names, i -> text(covariates[i].name() + covariates[i].levels()));
    for (int record = 0; record < study.size(); record++) {
      long animals = Math.round(Math.abs(study.frequency(record)) * 1_000_001);
      long history =
          mix(
              text(study.history(record))
                  + groups[study.group(record)]
                  + (study.frequency(record) < 0 ? 1 : 0));
      long own = history;
      for (int i = 0; i < covariates.length; i++) {
        own += mix(names[i] + Double.doubleToLongBits(covariates[i].value(record)));
      }
      modelled += animals * history;
      explaining += animals * mix(own);
    }
    for (CountSeries series : study.counts()) {
      long own = text(Labels.key(series.name())) + groups[series.group()];
      for (double count : series.values()) {
        own = mix(own + Double.doubleToLongBits(count));
      }
      modelled += own;
    }
    modelled += text(study.sessions().toString()) + tables(study.tables());
    return HexFormat.of().toHexDigits(modelled)
        + "-"
        + HexFormat.of().toHexDigits(explaining + tables(study.designTables()));
  }

  /** Returns whether two hashes are of the same modelled data. */
  public static boolean comparable(String first, String second) {
    return first.regionMatches(0, second, 0, 16) || first.equals(second);
  }

  private static long tables(List<Table> tables) {
    long sum = 0;
    for (Table table : tables) {
      for (int row = 0; row < table.size(); row++) {
        long own = text(Labels.key(table.name()));
        for (int column = 0; column < table.columns().size(); column++) {
          own += mix(text(table.columns().get(column)) ^ mix(text(table.cell(row, column))));
        }
        sum += mix(own);
      }
    }
    return sum;
  }

  private static long text(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = hash * 0x9E3779B97F4A7C15L + text.charAt(i);
    }
    return mix(hash);
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
