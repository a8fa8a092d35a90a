package dev.resight.model.smr.survey;

/**
 * All that the model needs of one animal's telemetry.
 *
 * @param count the number of fixes
 * @param x their mean x
 * @param y their mean y
 * @param squares the sum of their squared distances from that mean
 */
public record Fixes(int count, double x, double y, double squares) {
  public static final Fixes NONE = new Fixes(0, 0, 0, 0);

  /** Returns these with one more, by Welford's update. */
  public Fixes with(double atX, double atY) {
    double dx = atX - x;
    double dy = atY - y;
    return new Fixes(
        count + 1,
        x + dx / (count + 1),
        y + dy / (count + 1),
        squares + (dx * dx + dy * dy) * count / (count + 1));
  }

  /** Returns the sum of the fixes' squared distances from a centre. */
  public double squaresAbout(double centreX, double centreY) {
    return squares + count * ((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY));
  }
}
