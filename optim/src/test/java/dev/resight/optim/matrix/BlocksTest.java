package dev.resight.optim.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What is worked out block by block is compared with the same matrix taken whole. */
class BlocksTest {
  private static final Blocks BLOCKS = new Blocks(new int[] {0, 3, 4, 8}, 10);
  private static final int SIZE = BLOCKS.size();

  /** Returns a vector that lies in one block and the border. */
  private static double[] inBlock(int block, Random random) {
    double[] vector = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      boolean own = i >= BLOCKS.start(block) && i < BLOCKS.start(block + 1);
      vector[i] = own || i >= BLOCKS.border() ? random.nextGaussian() : 0;
    }
    return vector;
  }

  private static double[][] matrix(int terms, Random random) {
    double[][] matrix = new double[SIZE][SIZE];
    for (int term = 0; term < terms; term++) {
      Vectors.addOuter(matrix, 1, inBlock(term % BLOCKS.count(), random));
    }
    return matrix;
  }

  private static Spectrum probed(double[][] matrix) {
    double[][] products = new double[BLOCKS.probes()][SIZE];
    for (int probe = 0; probe < products.length; probe++) {
      for (int column : BLOCKS.probed(probe)) {
        Vectors.add(products[probe], 1, matrix[column]);
      }
    }
    return new Spectrum(BLOCKS, products);
  }

  private static double[] any(Random random) {
    return DoubleStream.generate(random::nextGaussian).limit(SIZE).toArray();
  }

  @Test
  void sixProbesGiveTheInverseAndBoundTheLeastEigenvalue() {
    assertThat(BLOCKS.probes()).isEqualTo(6);
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      double[][] matrix = matrix(30, random);
      double[] vector = any(random);
      Metric inverse = probed(matrix).safeInverse(new double[SIZE], 0);

      assertThat(inverse.times(Vectors.times(matrix, vector)))
          .containsExactly(vector, within(1e-10));
      assertThat(inverse.variance(vector))
          .isCloseTo(Vectors.dot(vector, inverse.times(vector)), within(1e-10));
      assertThat(probed(matrix).least() / new Spectrum(matrix).least()).isBetween(1 - 1e-9, 2.0);
    }
  }

  @Test
  void theFlatDirectionsOfASingularMatrixAreItsNullSpace() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      double[][] matrix = matrix(5 + seed % 4, random);
      double[] vector = any(random);
      Subspace flat = flat(probed(matrix));

      assertThat(flat.size()).isEqualTo(flat(new Spectrum(matrix)).size()).isPositive();
      assertThat(flat.length(vector))
          .isCloseTo(flat(new Spectrum(matrix)).length(vector), within(1e-7));
    }
  }

  private static Subspace flat(Spectrum spectrum) {
    return new Subspace(
        spectrum.blocks(),
        IntStream.range(0, SIZE)
            .filter(i -> spectrum.value(i) < 1e-9)
            .mapToObj(spectrum::vector)
            .toList());
  }

  @Test
  void directionsAreTakenOutAlikeWithAndWithoutBlocks() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      Subspace blocked = Subspace.whole(BLOCKS);
      Subspace dense = Subspace.whole(Blocks.dense(SIZE));
      for (int step = 0; step < 12; step++) {
        double[] vector = inBlock(random.nextInt(BLOCKS.count()), random);
        assertThat(blocked.exceeds(vector, 1e-6)).isEqualTo(dense.exceeds(vector, 1e-6));
        if (dense.exceeds(vector, 1e-6)) {
          blocked.remove(vector);
          dense.remove(vector);
        }
      }
      double[] other = any(random);

      assertThat(blocked.size()).isEqualTo(dense.size());
      assertThat(blocked.length(other)).isCloseTo(dense.length(other), within(1e-9));
    }
  }

  @Test
  void aFactoredMetricLearnsAsADenseOneDoesUntilItIsFull() {
    Random random = new Random(1);
    double[][] matrix = matrix(30, random);
    double[] vector = any(random);
    Metric factored = probed(matrix).safeInverse(new double[SIZE], 0);
    Metric dense = new Spectrum(matrix).safeInverse(new double[SIZE], 0);
    factored.addOuter(2, vector);
    dense.addOuter(2, vector);
    double[] before = dense.times(vector);
    for (int i = 0; i < FactoredMetric.MOST_LEARNT; i++) {
      double[][] pair = {any(random), any(random)};
      assertThat(factored.learn(pair[0], pair[1])).isEqualTo(dense.learn(pair[0], pair[1]));
    }

    assertThat(factored.copy().times(vector)).containsExactly(dense.times(vector), within(1e-9));
    assertThat(factored.learn(vector, vector)).isFalse();
    assertThat(factored.times(vector)).containsExactly(before, within(1e-9));
  }
}
