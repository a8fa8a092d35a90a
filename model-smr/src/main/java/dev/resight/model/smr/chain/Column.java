package dev.resight.model.smr.chain;

import java.util.Arrays;

/** The kernel values of some animals at one site, each with the animal's position in its list. */
final class Column {
  double[] values = new double[0];
  int[] owners = new int[0];
  int size;

  void add(double value, int owner) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2 + 4);
      owners = Arrays.copyOf(owners, values.length);
    }
    values[size] = value;
    owners[size++] = owner;
  }

  /**
   * Returns the log chance that none of them is seen in a trial: the sum of log(1 - chance x
   * kernel).
   */
  double logMissed(double chance) {
    double sum = 0;
    double product = 1;
    int i = 0;
    for (; i + 3 < size; i += 4) {
      product *=
          ((1 - chance * values[i]) * (1 - chance * values[i + 1]))
              * ((1 - chance * values[i + 2]) * (1 - chance * values[i + 3]));
      if (product < 1e-200) {
        sum += Math.log(product);
        product = 1;
      }
    }
    for (; i < size; i++) {
      product *= 1 - chance * values[i];
    }
    return product == 1 ? sum : sum + Math.log(product);
  }
}
