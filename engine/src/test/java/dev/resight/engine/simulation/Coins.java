package dev.resight.engine.simulation;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.spi.ClosedFormType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A data type whose estimate is a binomial share, so that its performance is known. */
final class Coins implements ClosedFormType {
  static final Parameter HEADS = Parameter.of("heads", Range.PROBABILITY, "the chance of heads");

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("coins", "Coins")
        .scenario(Map.of("tosses", "the tosses of each of two coins", "unread", "nothing"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(HEADS);
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    int tosses = scenario.required("tosses", 0, 1000);
    double[] heads = new double[2];
    List<Estimate> truth = new ArrayList<>();
    for (int coin = 0; coin < 2; coin++) {
      Map<String, String> at = Map.of("coin", Integer.toString(coin + 1));
      double chance = scenario.value(HEADS, at);
      heads[coin] = (double) random.doubles(tosses).filter(draw -> draw < chance).count();
      truth.add(Estimate.builder("heads", Range.PROBABILITY).at(at).value(chance).build());
    }
    return Simulated.of(
        Study.builder().counts("heads", heads).counts("tosses", tosses).build(), truth);
  }

  @Override
  public void estimate(Study study, Options options, double level, Fit.Builder fit) {
    double tosses = study.counts("tosses", 0).orElseThrow().values()[0];
    double[] heads = study.counts("heads", 0).orElseThrow().values();
    if (tosses == 0) {
      throw new InputException("tosses", "There are none.", "Toss.");
    }
    fit.derived(
        IntStream.range(0, 2)
            .mapToObj(
                coin -> {
                  double share = heads[coin] / tosses;
                  double half = 1.96 * Math.sqrt(share * (1 - share) / tosses);
                  return Estimate.builder("heads", Range.PROBABILITY)
                      .at(Map.of("coin", Integer.toString(coin + 1)))
                      .value(share)
                      .interval(Interval.of(share - half, share + half, "wald"))
                      .build();
                })
            .toList());
  }
}
