package dev.resight.model.smr.design;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.model.smr.space.Region;
import dev.resight.model.smr.survey.Choices.Marking;
import dev.resight.model.smr.survey.Count;
import dev.resight.model.smr.survey.Roster;
import dev.resight.model.smr.survey.Survey;
import dev.resight.spi.Sampling;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Everything about a fit that its chains share. Immutable. */
public final class Model {
  /** The kind of an animal with a mark, as an index. */
  public static final int MARKED = 0;

  /** The kind of an animal with none. */
  public static final int UNMARKED = 1;

  public final Survey survey;
  public final Region space;
  public final Classes classes;
  public final Census census;
  public final Layout layout;
  public final boolean bernoulli;

  /** Whether the unidentified sightings have a term in the likelihood. */
  public final boolean modelsUnidentified;

  /** Whether the baselines can all be multiplied by one factor. */
  public final boolean scalable;

  private final Predictor[] predictors;
  private final List<Integer> active;
  private final Pools[] pools;
  private final Optional<IdentifiedShares> identifiedShares;
  private final Marking marking;
  private final Region markedSpace;
  private final double centroidX;
  private final double centroidY;

  /**
   * Applies a model to a survey.
   *
   * @throws InputException if its formulas or priors do not suit
   */
  public Model(Survey survey, Sampling sampling) {
    this.survey = survey;
    space = survey.space();
    markedSpace = survey.markedSpace();
    marking = survey.choices().marking();
    bernoulli = survey.choices().bernoulli();
    Problems problems = new Problems();
    Formulas formulas = new Formulas(survey, sampling, problems);
    Priors priors = new Priors(sampling.mcmc(), problems);
    classes = formulas.classes();
    census = new Census(survey, priors);
    predictors =
        IntStream.range(0, Parameters.all().size())
            .mapToObj(index -> formulas.predictor(index, priors))
            .toArray(Predictor[]::new);
    active = IntStream.range(0, predictors.length).filter(formulas::isOn).boxed().toList();
    priors.refuseOthers();
    boolean binomial = survey.choices().binomial();
    identifiedShares =
        binomial
            ? Optional.of(
                new IdentifiedShares(survey, predictors[Parameters.IDENTIFICATION], problems))
            : Optional.empty();
    problems.throwIfAny();
    modelsUnidentified = survey.countsUnidentified() && !binomial;
    List<Count> unidentified = modelsUnidentified ? survey.unidentified() : List.of();
    layout =
        new Layout(
            survey,
            List.of(predictors),
            classes.size(),
            unidentified.stream().anyMatch(count -> count.trap() < 0 && count.count() > 0));
    pools =
        new Pools[] {
          new Pools(layout, unidentified),
          new Pools(layout, bernoulli ? List.of() : survey.unmarked())
        };
    scalable =
        predictors[Parameters.BASELINE].isScalable()
            && (marking != Marking.TRAPS || predictors[Parameters.MARKING_BASELINE].isScalable());
    Roster traps = survey.markingTraps();
    centroidX = IntStream.range(0, traps.size()).mapToDouble(traps::x).average().orElse(0);
    centroidY = IntStream.range(0, traps.size()).mapToDouble(traps::y).average().orElse(0);
  }

  /** Returns the predictor at one of the positions in {@link Parameters}. */
  public Predictor predictor(int parameter) {
    return predictors[parameter];
  }

  /** Returns the positions of the parameters that are on. */
  public List<Integer> active() {
    return active;
  }

  /** Returns the pooled counts of one kind of animal. */
  public Pools pools(int kind) {
    return pools[kind];
  }

  /** Returns the distributions of c, if they are taken from the identified shares alone. */
  public Optional<IdentifiedShares> identifiedShares() {
    return identifiedShares;
  }

  /**
   * Returns the log of the chance that an animal with this centre is of its kind; 0 where marking
   * is random or is part of the sightings' likelihood.
   */
  public double logMarking(int kind, double x, double y, double theta, double spread) {
    if (marking == Marking.RANDOM || marking == Marking.TRAPS) {
      return 0;
    }
    if (marking == Marking.AREA && !markedSpace.contains(x, y)) {
      return kind == MARKED ? Double.NEGATIVE_INFINITY : 0;
    }
    double exponent =
        marking == Marking.AREA
            ? 0
            : -((x - centroidX) * (x - centroidX) + (y - centroidY) * (y - centroidY))
                / (2 * spread * spread);
    return kind == MARKED ? Math.log(theta) + exponent : Math.log(1 - theta * Math.exp(exponent));
  }
}
