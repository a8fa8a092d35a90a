package dev.resight.model.smr.chain;

import static dev.resight.model.smr.design.Model.MARKED;
import static dev.resight.model.smr.design.Model.UNMARKED;

import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.design.Parameters;
import dev.resight.model.smr.space.Region;
import dev.resight.model.smr.survey.Count;
import dev.resight.model.smr.survey.Fixes;
import dev.resight.model.smr.survey.Roster;
import dev.resight.model.smr.survey.Survey;
import dev.resight.optim.probability.Variates;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Puts a chain at rough estimates from the data, scattered so that chains start apart. */
final class Start {
  private final State state;
  private final Model model;
  private final Survey survey;

  private Start(State state) {
    this.state = state;
    model = state.model;
    survey = model.survey;
  }

  static void place(State state, Dealing dealing) {
    Start start = new Start(state);
    start.guessParameters();
    start.placeMarks();
    start.placeUnmarked(dealing);
    state.sumFootprints();
    start.matchBaseline();
    state.sumSightings();
  }

  private double scatter(double spread) {
    return Math.exp(spread * Variates.normal(state.random));
  }

  private void set(int parameter, double real) {
    state.rates.linear[parameter] = model.predictor(parameter).start(real);
  }

  private void guessParameters() {
    Fixes[] seen =
        IntStream.range(0, survey.marked().size()).mapToObj(survey::fixes).toArray(Fixes[]::new);
    for (Count count : survey.sightings()) {
      if (count.count() > 0) {
        seen[count.animal()] =
            seen[count.animal()].with(
                survey.traps().x(count.trap()), survey.traps().y(count.trap()));
      }
    }
    double spacing = survey.traps().spacing();
    double usual = spacing > 0 ? spacing / 2 : model.space.diagonal() / 10;
    double repeats = Arrays.stream(seen).mapToInt(fixes -> Math.max(0, fixes.count() - 1)).sum();
    set(
        Parameters.SIGMA,
        Math.sqrt(
                (Arrays.stream(seen).mapToDouble(Fixes::squares).sum() / 2 + usual * usual)
                    / (repeats + 1))
            * scatter(0.25));
    set(Parameters.BASELINE, 0.1);
    set(Parameters.MARKING_BASELINE, 0.1);
    set(Parameters.THETA, 0.3);
    set(Parameters.MARKING_SPREAD, model.space.diagonal() / 5 * scatter(0.25));
    double identified = 1.0 + Survey.total(survey.sightings());
    set(
        Parameters.IDENTIFICATION,
        identified / (identified + 1 + Survey.total(survey.unidentified())));
    state.rates.refresh();
  }

  private void placeMarks() {
    for (int animal = 0; animal < model.census.fewestMarks(); animal++) {
      state.marked.add(
          new Animal(
              MARKED,
              animal < survey.marked().size() ? survey.fixes(animal) : Fixes.NONE,
              model.classes.possible(animal)));
    }
    survey.sightings().stream()
        .filter(count -> count.count() > 0)
        .forEach(
            count ->
                state
                    .marked
                    .get(count.animal())
                    .addSightings(model.layout.visit(count), count.count()));
    survey.captures().stream()
        .filter(count -> count.count() > 0)
        .forEach(
            count ->
                state
                    .marked
                    .get(count.animal())
                    .addSightings(model.layout.markingVisit(count), count.count()));
    for (Animal animal : state.marked) {
      animal.group = animal.possible[state.index(animal.possible.length)];
      Fixes evidence = animal.evidence(model.layout);
      Coordinate point = new Coordinate();
      if (evidence.count() > 0) {
        point =
            near(
                survey.markedSpace(),
                evidence.x(),
                evidence.y(),
                state.rates.sigma[animal.group] / Math.sqrt(evidence.count()));
      } else {
        survey.markedSpace().draw(state.random, point);
      }
      put(animal, point);
    }
  }

  private void put(Animal animal, Coordinate point) {
    animal.x = point.x;
    animal.y = point.y;
    state.kernel.fill(animal.footprint, animal.x, animal.y, state.rates, animal.group);
  }

  /** Returns a point of a region about a place, or about the region's nearest point to it. */
  private Coordinate near(Region region, double x, double y, double spread) {
    Coordinate centre = region.nearest(x, y);
    Coordinate point = new Coordinate();
    for (int attempt = 0; attempt < 200; attempt++) {
      point.x = centre.x + spread * Variates.normal(state.random) / (1 + attempt);
      point.y = centre.y + spread * Variates.normal(state.random) / (1 + attempt);
      if (region.contains(point.x, point.y)) {
        return point;
      }
    }
    region.draw(state.random, point);
    return point;
  }

  /**
   * Starts from the Lincoln-Petersen estimate, with enough animals at each trap to have made its
   * counts.
   */
  private void placeUnmarked(Dealing dealing) {
    Roster traps = survey.traps();
    int[] needed = new int[traps.size()];
    survey
        .unmarked()
        .forEach(
            count ->
                needed[count.trap()] =
                    Math.max(
                        needed[count.trap()],
                        model.bernoulli ? count.count() : Math.min(1, count.count())));
    double ofMarks =
        (double) Survey.total(survey.sightings()) + Survey.total(survey.unidentified());
    double guess =
        Survey.total(survey.unmarked())
            * (state.marked.size() + 1.0)
            / (ofMarks + 2)
            * scatter(0.3);
    int size = model.census.unmarkedNear(guess, Arrays.stream(needed).max().orElseThrow());
    for (int i = 0; i < size; i++) {
      state.unmarked.add(state.recruit(UNMARKED));
    }
    List<Animal> animals = List.copyOf(state.unmarked);
    int[] first = new int[traps.size() + 1];
    for (int trap = 0; trap < traps.size(); trap++) {
      first[trap + 1] = first[trap] + needed[trap];
      for (int i = first[trap]; i < first[trap + 1]; i++) {
        Animal animal = animals.get(i % size);
        put(
            animal,
            near(model.space, traps.x(trap), traps.y(trap), state.rates.sigma[animal.group]));
      }
    }
    for (Count count : survey.unmarked()) {
      if (model.bernoulli && count.count() > 0) {
        dealing.add(
            model.layout.visit(count),
            IntStream.range(0, count.count())
                .mapToObj(i -> animals.get((first[count.trap()] + i) % size))
                .toList());
      }
    }
    dealing.start();
    state.unmarked.clear();
    animals.forEach(state::admit);
  }

  /** Sets lam0 so that about as many sightings are expected as were made. */
  private void matchBaseline() {
    Rates rates = state.rates;
    double sightings =
        (double) Survey.total(survey.sightings())
            + Survey.total(survey.unmarked())
            + Survey.total(survey.unidentified());
    double expected = State.expected(state.tallies, rates);
    double baseline = expected > 0 ? 0.1 * sightings / expected : 0.1;
    for (int attempt = 0;
        attempt == 0 || (attempt < 60 && rates.greatestChance() >= 1);
        attempt++) {
      set(Parameters.BASELINE, baseline);
      rates.refresh();
      baseline /= 2;
    }
    Problems problems = new Problems();
    if (rates.greatestChance() > 1) {
      problems.add(
          "model",
          "Under observation=bernoulli effort times lam0 is a chance, but the fixed values or"
              + " priors make it "
              + Labels.number(rates.greatestChance())
              + ".",
          "Lower lam0, or use observation=poisson.");
    }
    for (int parameter : model.active()) {
      if (rates.logPrior(parameter, 0) == Double.NEGATIVE_INFINITY) {
        problems.add(
            "formula of " + model.predictor(parameter).parameter(),
            "No start was found that its prior allows.",
            "Give the formula an intercept, or widen the prior.");
      }
    }
    Stream.of(survey.sightings(), survey.unmarked(), survey.unidentified())
        .flatMap(List::stream)
        .filter(count -> count.count() > 0 && count.trap() >= 0 && isRuledOut(count))
        .forEach(
            count ->
                problems.add(
                    count.place(),
                    "The count is "
                        + count.count()
                        + ", but the model fixes the rate of such sightings at 0.",
                    "Correct the count, or the fixed value of lam0 or c."));
    problems.throwIfAny();
  }

  private boolean isRuledOut(Count count) {
    int visit = model.layout.visit(count);
    return Arrays.stream(
            count.animal() < 0
                ? model.classes.possible(Integer.MAX_VALUE)
                : state.marked.get(count.animal()).possible)
        .allMatch(group -> state.rates.own[UNMARKED][group][visit] == 0);
  }
}
