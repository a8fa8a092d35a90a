package dev.resight.spi;

import dev.resight.api.Range;
import java.util.Map;

/**
 * Takes a group's derived quantities. The engine adds the group to {@code at}, drops variables of
 * one level, and finds the standard errors.
 */
public interface Derived {
  /** Adds a quantity. */
  void quantity(String name, Range range, Map<String, String> at, double value);

  /**
   * Adds an abundance.
   *
   * @param known the animals known to exist, which its interval stays above
   * @param extraVariance its variance were the parameters known, as for a Horvitz-Thompson sum;
   *     usually 0
   */
  void abundance(
      String name, Map<String, String> at, double value, double known, double extraVariance);
}
