package dev.resight.optim.matrix;

import java.util.ArrayList;
import java.util.stream.IntStream;
import java.util.List;
import java.util.stream.Stream;

/**
 * A space of directions from which one after another is taken out. Directions that lie within a
 * block stay there, so a removal costs a block and the border, not the whole.
 */
public final class Subspace {
  /** A part within the blocks that is this much smaller than the rest is rounding. */
  private static final double NEGLIGIBLE = 1e-8;

  /** Directions are made orthonormal again before they grow this long, and lose digits. */
  private static final double LONGEST = 1e3;

  /** Orthonormal, and each within a block. */
  private final List<Strip> local = new ArrayList<>();

  /** At right angles to the local ones; orthonormal, or while skewed, no shorter than that. */
  private final List<Strip> shared = new ArrayList<>();

  private boolean skewed;

  /** Begins with copies of some unit directions of a {@link Spectrum} with these blocks. */
  public Subspace(Blocks blocks, List<Strip> directions) {
    for (Strip direction : directions) {
      (direction.end() > blocks.border() ? shared : local).add(direction.scaled(1));
    }
    if (!local.isEmpty()) {
      for (Strip direction : shared) {
        local.forEach(other -> direction.add(-other.dot(direction), other));
      }
      skewed = true;
      straighten();
    }
  }

  /** Returns the space of every direction. */
  public static Subspace whole(Blocks blocks) {
    return new Subspace(
        blocks, IntStream.range(0, blocks.size()).mapToObj(k -> new Strip(k, 1)).toList());
  }

  public int size() {
    return local.size() + shared.size();
  }

  /** Returns an orthonormal basis, which must not be written to. */
  public List<Strip> directions() {
    straighten();
    return Stream.concat(local.stream(), shared.stream()).toList();
  }

  /** Returns the length of a vector's projection on the space. */
  public double length(double[] vector) {
    straighten();
    return Math.hypot(length(local, vector), length(shared, vector));
  }

  private static double length(List<Strip> directions, double[] vector) {
    return directions.isEmpty() ? 0 : Vectors.norm(Strip.times(directions, vector));
  }

  /** Returns whether that length is above a bound, which can mostly be told for less. */
  public boolean exceeds(double[] vector, double bound) {
    double least = length(local, vector);
    return least > bound
        || (Math.hypot(least, length(shared, vector)) > bound
            && (!skewed || length(vector) > bound));
  }

  /** Keeps only the directions at right angles to a vector, which has a part in the space. */
  public void remove(double[] vector) {
    double[] localParts = Strip.times(local, vector);
    double[] sharedParts = Strip.times(shared, vector);
    double within = Vectors.norm(localParts);
    if (!(within > NEGLIGIBLE * Vectors.norm(sharedParts))) {
      reflect(shared, sharedParts);
      return;
    }
    Strip removed = Strip.combination(local, localParts);
    for (int k = 0; k < sharedParts.length; k++) {
      shared.get(k).add(-sharedParts[k] / (within * within), removed);
    }
    reflect(local, localParts);
    skewed = true;
    if (Vectors.norm(sharedParts) > LONGEST * within) {
      straighten();
    }
  }

  /** Drops a combination, by the Householder reflection that makes it the last of its members. */
  private static void reflect(List<Strip> directions, double[] combination) {
    int last = combination.length - 1;
    while (combination[last] == 0) {
      last--;
    }
    double[] normal = combination.clone();
    normal[last] += Math.copySign(Vectors.norm(combination), combination[last]);
    Strip mirror = Strip.combination(directions, normal);
    directions.remove(last);
    double factor = -2 / Vectors.dot(normal, normal);
    for (int k = 0; k < last; k++) {
      directions.get(k).add(factor * normal[k], mirror);
    }
  }

  private void straighten() {
    for (int k = 0; skewed && k < shared.size(); k++) {
      Strip direction = shared.get(k);
      for (int sweep = 0; sweep < 2; sweep++) {
        shared.subList(0, k).forEach(other -> direction.add(-other.dot(direction), other));
      }
      shared.set(k, direction.scaled(1 / direction.norm()));
    }
    skewed = false;
  }
}
