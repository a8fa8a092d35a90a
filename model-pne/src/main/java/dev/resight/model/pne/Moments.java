package dev.resight.model.pne;

/**
 * Sums over the marks present on one occasion, or derivatives by those sums. A mark stands for 1 /
 * p* animals where their number is unknown. With x an animal's sighting rate:
 */
final class Moments {
  /** The number of animals, n. */
  double animals;

  /** The sum of E x. */
  double rate;

  /** The sum of E x^2. */
  double square;

  /** The sum of E (1 - r) x. */
  double unreadRate;

  /** The sum of E ((1 - r) x)^2. */
  double unreadSquare;

  /** The log of the sum of E exp(-x); found only for a zero count of unmarked animals. */
  double logUnseen;

  /** The sum of ln E exp(-(1 - r) x); found only for a zero count of unidentified marks. */
  double logAllRead;

  /** The sum of p*; found only for reports. */
  double seen;

  void clear() {
    animals = 0;
    rate = 0;
    square = 0;
    unreadRate = 0;
    unreadSquare = 0;
    logUnseen = 0;
    logAllRead = 0;
    seen = 0;
  }
}
