package dev.resight.optim.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  private final Blocks blocks;

  /** Orthonormal, by block. */
  private final List<List<Strip>> local = new ArrayList<>();

  private int size;

  /** At right angles to the local ones; orthonormal, or while skewed, no shorter than that. */
  private final List<Strip> shared = new ArrayList<>();

  private boolean skewed;

  /** Begins with copies of some unit directions of a {@link Spectrum} with these blocks. */
  public Subspace(Blocks blocks, List<Strip> directions) {
    this.blocks = blocks;
    size = directions.size();
    IntStream.range(0, blocks.count()).forEach(block -> local.add(new ArrayList<>()));
    for (Strip direction : directions) {
      (direction.end() > blocks.border() ? shared : local.get(blocks.blockOf(direction.from())))
          .add(direction.scaled(1));
    }
    for (Strip direction : shared) {
      local.forEach(block -> block.forEach(other -> direction.add(-other.dot(direction), other)));
    }
    skewed = blocks.count() > 0;
  }

  /** Returns the space of every direction. */
  public static Subspace whole(Blocks blocks) {
    return new Subspace(
        blocks, IntStream.range(0, blocks.size()).mapToObj(k -> new Strip(k, 1)).toList());
  }

  public int size() {
    return size;
  }

  /** Returns an orthonormal basis, which must not be written to. */
  public List<Strip> directions() {
    straighten();
    return Stream.concat(local.stream().flatMap(List::stream), shared.stream()).toList();
  }

  /** Returns the length of a vector's projection on the space. */
  public double length(double[] vector) {
    straighten();
    return size == 0 ? 0 : Math.hypot(localLength(vector), Vectors.norm(sharedParts(vector)));
  }

  private double localLength(double[] vector) {
    double length = 0;
    for (int block = blocks.next(vector, 0);
        block < blocks.count();
        block = blocks.next(vector, block + 1)) {
      length = Math.hypot(length, Vectors.norm(dots(local.get(block), vector)));
    }
    return length;
  }

  private static double[] dots(List<Strip> directions, double[] vector) {
    return directions.stream().mapToDouble(direction -> direction.dot(vector)).toArray();
  }

  private double[] sharedParts(double[] vector) {
    return shared.isEmpty() ? new double[0] : new Strips(shared).times(vector);
  }

  /** Returns whether that length is above a bound, which can mostly be told for less. */
  public boolean exceeds(double[] vector, double bound) {
    double least = localLength(vector);
    return least > bound
        || (Math.hypot(least, Vectors.norm(sharedParts(vector))) > bound
            && (!skewed || length(vector) > bound));
  }

  /**
   * Keeps only the directions at right angles to a vector, which has a part in the space and lies
   * within one block and the border.
   */
  public void remove(double[] vector) {
    int block = blocks.next(vector, 0);
    if (block < blocks.count() && blocks.next(vector, block + 1) < blocks.count()) {
      throw new IllegalArgumentException("The vector lies in two blocks.");
    }
    List<Strip> own = block < blocks.count() ? local.get(block) : List.of();
    double[] localParts = dots(own, vector);
    double[] sharedParts = sharedParts(vector);
    size--;
    double within = Vectors.norm(localParts);
    if (!(within > NEGLIGIBLE * Vectors.norm(sharedParts))) {
      reflect(shared, sharedParts);
      return;
    }
    Strip removed = Strip.combination(own, localParts);
    for (int k = 0; k < sharedParts.length; k++) {
      shared.get(k).add(-sharedParts[k] / (within * within), removed);
    }
    reflect(own, localParts);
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
