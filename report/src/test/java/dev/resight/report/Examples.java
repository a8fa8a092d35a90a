package dev.resight.report;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import dev.resight.api.ModelSet;
import dev.resight.api.Range;
import dev.resight.api.StudySummary;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Small results, built directly so that these tests need no engine. */
final class Examples {
  private Examples() {}

  static Estimate.Builder estimate(
      String name, Range range, double value, double error, double lower, double upper) {
    return Estimate.builder(name, range)
        .value(value)
        .standardError(error)
        .interval(Interval.of(lower, upper, "log"));
  }

  /** The numbers are those of the first session of the MARK book's logit-normal example. */
  static Fit.Builder fit() {
    return Fit.builder("lne", "p(~1) N(~session)")
        .title("Logit-normal mark-resight")
        .citation("A. Author (2009).")
        .minus2LogL(471.4416)
        .parameterCount(5)
        .aicc(481.6007)
        .delta(0)
        .weight(1)
        .betas(
            List.of(
                estimate("p:(Intercept)", Range.UNBOUNDED, -0.951, 0.136, -1.217, -0.685).build()))
        .reals(
            List.of(
                estimate("p", Range.PROBABILITY, 0.27871, 0.0273, 0.2285, 0.3351).build(),
                estimate("N", Range.ABUNDANCE, 112.9773, 10.4159, 94.9402, 136.0249)
                    .at(Map.of("session", "1"))
                    .build()))
        .study(
            StudySummary.builder()
                .source("book.inp")
                .records(35)
                .animals(35)
                .occasions(12)
                .sessions(List.of(4, 4, 4))
                .build());
  }

  static ModelSet set(Fit.Builder... fits) {
    return ModelSet.builder(Arrays.stream(fits).map(Fit.Builder::build).toList()).build();
  }

  static String written(ModelSet set, Format format) {
    StringBuilder text = new StringBuilder();
    Reports.write(set, format, text);
    return text.toString();
  }

  static ModelSet read(String json) {
    return Reports.read(new StringReader(json));
  }
}
