package dev.resight.model.pne;

/** A factor of histories' probabilities. It is evaluated once for all the animals that share it. */
abstract class Term {
  /** Whether it reads a slot that differs between animals. */
  boolean varies;

  /** The animals waiting for it to be evaluated. */
  double waiting;

  /** Returns its log, and adds {@code weight} times the derivatives of that. */
  abstract double evaluate(double[] real, double weight, double[] gradient);
}
