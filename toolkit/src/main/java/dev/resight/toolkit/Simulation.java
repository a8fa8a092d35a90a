package dev.resight.toolkit;

import dev.resight.api.Estimate;
import dev.resight.api.InputException;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Labels;
import dev.resight.spi.DataType;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Parameter;
import dev.resight.spi.Replicate;
import dev.resight.spi.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Does {@link DataType#simulate} for a {@link ModelLikelihood}. It takes a small study of one group
 * that shows the design, such as one record for each cohort with the number released, and draws
 * each of its animals from the model at the scenario's true values. Animals that would not be
 * recorded are left out. One instance draws one data set.
 */
public final class Simulation {
  private final LikelihoodType type;
  private final Scenario scenario;
  private final Study design;
  private final Map<String, Double> defaults = new HashMap<>();
  private final List<Estimate> truths = new ArrayList<>();
  private final List<Parameter> shifted = new ArrayList<>();
  private String covariate = "";
  private double slope;
  private double lossRate;
  private boolean derived;
  private boolean byModel;

  private Simulation(LikelihoodType type, Scenario scenario, Study design) {
    this.type = type;
    this.scenario = scenario;
    this.design = design;
  }

  /**
   * Begins one. The scenario must give every cell of every parameter, except that an optional one
   * may be off, a shared one takes its partner's values, and a number of animals is not read.
   */
  public static Simulation of(LikelihoodType type, Scenario scenario, Study design) {
    return new Simulation(type, scenario, design);
  }

  /** Gives a parameter a value wherever the scenario gives none. */
  public Simulation withDefault(Parameter parameter, double value) {
    defaults.put(parameter.name(), value);
    return this;
  }

  /** Makes a recaptured animal a loss on capture with this chance. */
  public Simulation withLosses(double rate) {
    if (!(rate >= 0 && rate <= 1)) {
      throw new InputException(
          "scenario",
          "It has losses=" + Labels.number(rate) + ".",
          "Give a probability, from 0 to 1.");
    }
    lossRate = rate;
    return this;
  }

  /**
   * Gives each animal a standard normal covariate, with an effect on the logits of some parameters.
   * Those are then no truths, since a fit gives them at the mean of the animals recorded.
   */
  public Simulation withCovariate(String name, double effect, Parameter... parameters) {
    covariate = name;
    slope = effect;
    shifted.addAll(List.of(parameters));
    return this;
  }

  /** Adds a truth that is no parameter's, such as the number of animals. */
  public Simulation withTruth(Estimate truth) {
    truths.add(truth);
    return this;
  }

  /** Makes the model's derived quantities truths too; they must not depend on the data. */
  public Simulation withDerived() {
    derived = true;
    return this;
  }

  /**
   * Leaves the drawing to {@link Model#simulate}, for a population that the design's animals cannot
   * show.
   */
  public Simulation drawnByModel() {
    byModel = true;
    return this;
  }

  /** Draws the data, and lists the truth. */
  public Simulated draw(RandomGenerator random) {
    if (!(type.likelihood(design, scenario) instanceof ModelLikelihood likelihood)) {
      throw new IllegalArgumentException("The type's likelihood is no ModelLikelihood.");
    }
    TrueValues values = new TrueValues(type.parameters(), likelihood, scenario, defaults);
    Population population = new Population(design, values, shifted, slope, random);
    Tape tape = new Tape(likelihood, population);
    Model model = likelihood.model(tape);
    // A fit numbers mixture classes in this order, whichever the scenario used.
    model.relabel(values.reals);
    tape.values.open(population);
    StudyBuilder study = design.toEmptyBuilder();
    Redraw redraw = new Redraw(tape, model, true, random, into(study, population));
    redraw.loseAt(lossRate, likelihood.occasions());
    if (!(byModel ? model.simulate(redraw) : redraw.eachAnimal(false))) {
      throw new InputException(
          "scenario",
          "Its values give no distribution of histories, or too many animals to draw.",
          "Keep shares and other chances that exclude each other within a sum of 1.");
    }
    List<Estimate> all = new ArrayList<>(truths);
    all.addAll(values.listed(shifted));
    if (derived) {
      Derivations quantities = new Derivations(tape.graph);
      model.derive(quantities);
      all.addAll(quantities.estimates(population));
    }
    return Simulated.of(study.build(), all);
  }

  private Replicate into(StudyBuilder study, Population population) {
    return new Replicate() {
      @Override
      public void animal(String history, double frequency, int like) {
        study.animal(history).frequency(frequency);
        if (!shifted.isEmpty()) {
          study.covariate(covariate, population.covariate(like));
        }
      }

      @Override
      public void counts(String name, double... values) {
        study.counts(name, values);
      }
    };
  }
}
