package dev.resight.toolkit;

import dev.resight.api.Range;
import dev.resight.spi.Derived;
import java.util.Map;

/** Takes a model's derived quantities, as {@link Derived} does, but as formulas. */
public interface Quantities {
  /** Adds a quantity, placed by the levels of any variables of its own. */
  void quantity(String name, Range range, Map<String, String> at, Num value);

  /**
   * Adds an abundance.
   *
   * @param known the animals known to exist, which its interval stays above
   * @param extraVariance its variance were the parameters known, as for a Horvitz-Thompson sum;
   *     usually zero
   */
  void abundance(String name, Map<String, String> at, Num value, double known, Num extraVariance);
}
