package dev.resight.model.huggins;

import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.family.closed.CaptureLikelihood;
import dev.resight.family.closed.CaptureTotals;
import dev.resight.family.closed.Captures;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Tape;
import java.util.ArrayList;
import java.util.List;

/** The conditional likelihood of one study. */
final class HugginsLikelihood extends CaptureLikelihood {
  private final boolean impliesRandomEffect;

  HugginsLikelihood(
      Study study, Options options, boolean impliesMixture, boolean impliesRandomEffect) {
    super(
        study,
        options,
        impliesMixture,
        options.estimates(Captures.SIGMA)
            || (impliesRandomEffect && !options.mentions(Captures.SIGMA)));
    this.impliesRandomEffect = impliesRandomEffect;
  }

  @Override
  public Parameter adapt(Parameter declared) {
    return impliesRandomEffect && declared.is(Captures.SIGMA)
        ? Captures.SIGMA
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
  protected Model model(Tape tape) {
    return new Huggins(this, tape);
  }
}
