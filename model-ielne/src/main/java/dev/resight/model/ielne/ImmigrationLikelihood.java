package dev.resight.model.ielne;

import dev.resight.api.Warning;
import dev.resight.spi.Cells;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import dev.resight.spi.logitnormal.Sessions;
import dev.resight.spi.logitnormal.SightingModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The immigration-emigration logit-normal likelihood of one study. */
final class ImmigrationLikelihood implements Likelihood {
  private final OpenSurveys surveys;
  private final SightingModel model;
  private final Sessions sessions;
  private final List<Starts> starts;

  ImmigrationLikelihood(OpenSurveys surveys, SightingModel model) {
    this.surveys = surveys;
    this.model = model;
    sessions = surveys.data().sessions();
    starts =
        IntStream.range(0, surveys.data().study().groups().size())
            .mapToObj(group -> new Starts(surveys, model, group))
            .toList();
  }

  @Override
  public Cells cells(Parameter parameter, int group) {
    Starts start = starts.get(group);
    if (parameter.name().equals(ImmigrationType.NBAR.name())) {
      return sessions
          .sessionCells()
          .withKnown(s -> surveys.knownMean(group, s))
          .withStart(s -> start.mean[s]);
    }
    if (parameter.name().equals(ImmigrationType.NSTAR.name())) {
      return sessions
          .sessionCells()
          .withKnown(s -> surveys.knownSuperpopulation(group, s))
          .withStart(s -> start.superpopulation[s]);
    }
    if (parameter.name().equals(ImmigrationType.ALPHA.name())) {
      int[] allButLast =
          IntStream.range(0, sessions.occasions())
              .filter(i -> i + 1 < sessions.end(sessions.sessionOf(i)))
              .toArray();
      return sessions
          .cells(allButLast)
          .withStart(cell -> 0)
          .withScale(Arrays.stream(start.mean).average().orElseThrow() / 4);
    }
    return model.cells(parameter, group, i -> start.seen[i]);
  }

  @Override
  public Kernel kernel(Sample sample) {
    return new ImmigrationKernel(surveys, model, sample);
  }

  @Override
  public double effectiveSampleSize() {
    return model.effectiveSampleSize(surveys.allUnmarked());
  }

  @Override
  public boolean hasGradient() {
    return true;
  }

  @Override
  public int occasions() {
    return sessions.occasions();
  }

  @Override
  public String lackOfFitAdvice() {
    return "Let p vary with time, and estimate sigma; and check that the marks counted were all"
        + " present.";
  }

  @Override
  public String form() {
    return model.form(surveys.allUnmarked());
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(model.warnings(surveys.allUnmarked()));
    if (surveys.data().study().area().isPresent()) {
      warnings.add(
          Warning.of(
              "superpopulation-density",
              "Report the density of Nbar. The superpopulation Nstar ranges beyond the study area,"
                  + " so dividing it by that area overstates density."));
    }
    return warnings;
  }

  @Override
  public int[] arrange(Parameter parameter, int group, int[] indices) {
    return model.arrange(parameter, indices);
  }
}
