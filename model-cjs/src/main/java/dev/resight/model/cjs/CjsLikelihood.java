package dev.resight.model.cjs;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.Warning;
import dev.resight.spi.Cells;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The likelihood of live recaptures, conditional on each animal's first capture. */
final class CjsLikelihood implements Likelihood {
  private final Encounters encounters;
  private final int classes;
  private final boolean randomEffects;
  private final List<Starts> starts = new ArrayList<>();

  CjsLikelihood(Encounters encounters, int classes, boolean randomEffects) {
    this.encounters = encounters;
    this.classes = classes;
    this.randomEffects = randomEffects;
    for (int group = 0; group < encounters.study().groups().size(); group++) {
      starts.add(new Starts(encounters.animals(group), encounters.occasions(), classes));
    }
  }

  @Override
  public Cells cells(Parameter parameter, int group) {
    Occasions occasions = encounters.occasions();
    return switch (parameter.name()) {
      case "Phi" -> starts.get(group).survival(Parameters.triangles(occasions, group, 0, classes));
      case "p" -> starts.get(group).recapture(Parameters.triangles(occasions, group, 1, classes));
      case "pi" -> starts.get(group).shares(Parameters.shares(classes));
      default -> Cells.of(1).withStart(cell -> 0.6).withStart(cell -> 1.5);
    };
  }

  @Override
  public Kernel kernel(Sample sample) {
    return new CjsKernel(encounters, sample);
  }

  @Override
  public double effectiveSampleSize() {
    return encounters.releases();
  }

  @Override
  public Parameter adapt(Parameter declared) {
    return Parameters.adapt(declared, classes, randomEffects);
  }

  @Override
  public boolean hasGradient() {
    return true;
  }

  @Override
  public boolean uses(int record) {
    return encounters.history(record).first() >= 0;
  }

  @Override
  public int occasions() {
    return encounters.occasions().count();
  }

  @Override
  public List<Warning> warnings() {
    return encounters.warnings();
  }

  @Override
  public OptionalDouble saturated() {
    return OptionalDouble.of(Saturated.minus2LogL(encounters));
  }

  @Override
  public String lackOfFitAdvice() {
    return "Transients (TEST 3.SR) call for an effect of age on Phi, as in Phi(~I(Age > 0));"
        + " animals that differ or respond to traps (TEST 2), for mixtures=2 or sigmap(~1)."
        + " If no such model fits, give --c-hat.";
  }

  @Override
  public List<ChiSquareTest> tests() {
    return ReleaseTests.of(encounters);
  }
}
