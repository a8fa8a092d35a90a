package dev.resight.model.smr.space;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.optim.probability.Variates;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BucketsTest {
  @Property(seed = "1", tries = 200)
  void theRunsHoldEveryPointWithinReach(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int points, @ForAll boolean inLine) {
    RandomGenerator random = Variates.stream(seed);
    double[] x = random.doubles(points, 0, 10).toArray();
    double[] y = inLine ? new double[points] : random.doubles(points, -3, 3).toArray();
    Buckets buckets = new Buckets(x, y);
    double centreX = 14 * random.nextDouble() - 2;
    double centreY = 8 * random.nextDouble() - 4;
    double reach = 4 * random.nextDouble();
    int[] order = buckets.order();
    List<Integer> found = new ArrayList<>();
    for (int row = buckets.row(centreY - reach); row <= buckets.row(centreY + reach); row++) {
      IntStream.range(
              buckets.start(row, buckets.column(centreX - reach)),
              buckets.start(row, buckets.column(centreX + reach) + 1))
          .forEach(sorted -> found.add(order[sorted]));
    }
    assertThat(found).doesNotHaveDuplicates();
    assertThat(
            IntStream.range(0, points)
                .filter(point -> Math.hypot(x[point] - centreX, y[point] - centreY) < reach)
                .boxed()
                .toList())
        .allMatch(found::contains);
  }
}
