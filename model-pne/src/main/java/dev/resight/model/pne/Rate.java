package dev.resight.model.pne;

/**
 * The rate at which a mark is identified, r alpha exp(sigma z), on occasions that share their
 * slots.
 */
final class Rate {
  /** The first occasion that has it, which tells it from the others. */
  final int id;

  final int alpha;
  final int sigma;

  /** The slot of r, or -1. */
  final int identification;

  private final Unseen unseen;

  /** The chance that a present animal is not identified, set before a {@link Passage} is run. */
  double missed;

  /** Where passages add their derivatives by {@link #missed}. */
  double byMissed;

  Rate(int id, int alpha, int sigma, int identification, Unseen unseen) {
    this.id = id;
    this.alpha = alpha;
    this.sigma = sigma;
    this.identification = identification;
    this.unseen = unseen;
  }

  boolean isPublished() {
    return unseen.published;
  }

  double identified(double[] real) {
    return identification < 0 ? 1 : real[identification];
  }

  /** Returns r alpha. */
  double median(double[] real) {
    return real[alpha] * identified(real);
  }

  /** Returns P(0) and p*, averaged over z. */
  Unseen unseen(double[] real) {
    return unseen.at(median(real), real[sigma]);
  }

  /** Passes on derivatives by r alpha and by sigma. */
  void add(double byMedian, double bySigma, double[] real, double[] gradient) {
    gradient[alpha] += byMedian * identified(real);
    gradient[sigma] += bySigma;
    if (identification >= 0) {
      gradient[identification] += byMedian * real[alpha];
    }
  }

  /** Passes on a derivative by the average P(0). */
  void addByUnseen(double byChance, double[] real, double[] gradient) {
    Unseen zero = unseen(real);
    double byLog = byChance * zero.chance;
    add(byLog * zero.logByMedian, byLog * zero.logBySigma, real, gradient);
  }
}
