package dev.resight.spi.logitnormal;

import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import java.util.Arrays;

/**
 * The kinds of animal that moments are averaged over, each with its share of the marks on each
 * occasion. The last is the mean animal, who stands for all where no real varies or no mark is
 * present.
 */
final class Strata {
  private final double[][] shares;

  Strata(Sample sample, Marks marks, int occasions) {
    boolean varies =
        sample.varies(SightingModel.P)
            || sample.varies(SightingModel.SIGMA)
            || sample.varies(SightingModel.R);
    int strata = varies ? sample.strata() : 0;
    shares = new double[strata + 1][occasions];
    for (int stratum = 0; stratum < strata; stratum++) {
      for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
        String history = sample.history(record);
        for (int i = 0; i < occasions; i++) {
          if (history.charAt(i) != '.') {
            shares[stratum][i] += sample.frequency(record) / marks.present(i);
          }
        }
      }
    }
    Arrays.setAll(shares[strata], i -> strata == 0 || marks.present(i) == 0 ? 1 : 0);
  }

  int rows() {
    return shares.length;
  }

  /** Selects a row's reals, and returns its share on each occasion. */
  double[] select(int row, Reals reals) {
    if (shares.length > 1) {
      reals.select(row == shares.length - 1 ? Reals.MEAN : row);
    }
    return shares[row];
  }
}
