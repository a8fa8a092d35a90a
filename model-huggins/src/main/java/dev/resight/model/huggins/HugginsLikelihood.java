package dev.resight.model.huggins;

import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.spi.Kernel;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import dev.resight.spi.closed.CaptureLikelihood;
import dev.resight.spi.closed.CaptureTotals;
import java.util.ArrayList;
import java.util.List;

/** The conditional likelihood of one study. */
final class HugginsLikelihood extends CaptureLikelihood {
  private final boolean impliesRandomEffect;

  HugginsLikelihood(
      Study study, Options options, boolean impliesMixture, boolean impliesRandomEffect) {
    super(
        HugginsType.PARAMETERS,
        study,
        options,
        impliesMixture,
        options.estimates(HugginsType.SIGMA)
            || (impliesRandomEffect && !options.mentions(HugginsType.SIGMA)));
    this.impliesRandomEffect = impliesRandomEffect;
  }

  @Override
  public Parameter adapt(Parameter declared) {
    return impliesRandomEffect && is(declared, HugginsType.SIGMA)
        ? HugginsType.SIGMA
        : super.adapt(declared);
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(super.warnings());
    if (groups().anyMatch(CaptureTotals::hasUnevenDots)
        && groups().noneMatch(CaptureTotals::hasUnevenDotsBeforeCapture)) {
      warnings.add(
          Warning.of(
              "dots-after-capture",
              "Animals have dots of their own only after their first capture. A dot is read as an"
                  + " occasion on which the animal could not have been caught in any case; if these"
                  + " animals were held or died, abundance is wrong. Give a loss on capture a"
                  + " negative frequency, or use the type closed."));
    }
    return warnings;
  }

  @Override
  public Kernel kernel(Sample sample) {
    return new HugginsKernel(this, sample);
  }
}
