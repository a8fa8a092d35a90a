package dev.resight.engine;

import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.Range;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.spi.Cells;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A data type of one probability, whose -2 log L is any function, to put a threshold to the test.
 */
final class Curved implements LikelihoodType {
  private static final Parameter X = Parameter.of("x", Range.PROBABILITY, "anything");
  private final DoubleUnaryOperator deviance;

  private Curved(DoubleUnaryOperator deviance) {
    this.deviance = deviance;
  }

  static Fit fit(DoubleUnaryOperator deviance, boolean profile) {
    return Engines.create(Settings.builder().threads(1).build(), List.of(new Curved(deviance)))
        .fit(
            Study.builder().animal("1").build(),
            "curved",
            "",
            FitOptions.builder().profile(profile).build());
  }

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("curved", "Curved").build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(X);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    return new Likelihood() {
      @Override
      public Cells cells(Parameter parameter, int group) {
        return Cells.of(1).withStart(cell -> 0.7);
      }

      @Override
      public Kernel kernel(Sample sample) {
        return (from, to, real, gradient) -> -deviance.applyAsDouble(real[0]) / 2;
      }

      @Override
      public double effectiveSampleSize() {
        return 100;
      }
    };
  }
}
