package dev.resight.model.pne;

/** A power of p*, the chance that a present mark is identified at least once. */
final class SeenTerm extends Term {
  private final Rate rate;
  private final int power;

  SeenTerm(Rate rate, int power) {
    this.rate = rate;
    this.power = power;
  }

  @Override
  double evaluate(double[] real, double weight, double[] gradient) {
    double seen = rate.unseen(real).seen;
    rate.addByUnseen(-weight * power / seen, real, gradient);
    return power * Math.log(seen);
  }
}
