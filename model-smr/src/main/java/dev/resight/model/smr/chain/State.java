package dev.resight.model.smr.chain;

import static dev.resight.model.smr.design.Model.MARKED;
import static dev.resight.model.smr.design.Model.UNMARKED;

import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.space.DensityGrid;
import dev.resight.model.smr.survey.Fixes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a chain is. The unlisted marks and the unmarked animals are each kept in random order, so
 * that a scan along them favours none.
 */
final class State {
  /**
   * The least mean of a pool. A count that no animal can reach is then all but impossible, and a
   * chain that starts so can still move.
   */
  static final double FLOOR = 1e-100;

  final Model model;
  final RandomGenerator random;
  final HalfNormal kernel;

  /** The marks: those listed in the data, then any others. */
  final List<Animal> marked = new ArrayList<>();

  final List<Animal> unmarked = new ArrayList<>();
  final double[] shares;

  /** By class and kind; up to date between the stages of an iteration. */
  final Tally[][] tallies;

  Rates rates;

  private final List<List<Animal>> retired = List.of(new ArrayList<>(), new ArrayList<>());
  private final int[] anyClass;
  private final Coordinate point = new Coordinate();

  State(Model model, RandomGenerator random) {
    this.model = model;
    this.random = random;
    kernel = new HalfNormal(model.layout);
    rates = new Rates(model);
    anyClass = IntStream.range(0, model.classes.size()).toArray();
    shares = Arrays.stream(anyClass).mapToDouble(group -> 1.0 / anyClass.length).toArray();
    tallies = newTallies();
  }

  Tally[][] newTallies() {
    return Arrays.stream(anyClass)
        .mapToObj(
            group ->
                new Tally[] {new Tally(model, MARKED, group), new Tally(model, UNMARKED, group)})
        .toArray(Tally[][]::new);
  }

  List<Animal> animals(int kind) {
    return kind == MARKED ? marked : unmarked;
  }

  /**
   * Returns an animal, not yet in the population, with a uniform centre and a class drawn from the
   * shares.
   */
  Animal recruit(int kind) {
    List<Animal> spare = retired.get(kind);
    Animal animal =
        spare.isEmpty() ? new Animal(kind, Fixes.NONE, anyClass) : spare.remove(spare.size() - 1);
    model.space.draw(random, point);
    animal.x = point.x;
    animal.y = point.y;
    animal.group = 0;
    if (shares.length > 1) {
      for (double rest = random.nextDouble() - shares[0];
          rest > 0 && animal.group < shares.length - 1;
          rest -= shares[animal.group]) {
        animal.group++;
      }
    }
    kernel.fill(animal.footprint, animal.x, animal.y, rates, animal.group);
    return animal;
  }

  /** Keeps the memory of an animal that is not in the population and holds no sightings. */
  void retire(Animal animal) {
    retired.get(animal.kind).add(animal);
  }

  /** Returns how many animals of a kind can come and go; they end their list. */
  int unlisted(int kind) {
    return animals(kind).size() - (kind == MARKED ? model.survey.marked().size() : 0);
  }

  /** Adds an animal at a random place among those that can come and go. */
  void admit(Animal animal) {
    animals(animal.kind).add(animal);
    shuffleLast(animal.kind);
  }

  /** Takes out one of those that can come and go, at random. */
  Animal remove(int kind) {
    shuffleLast(kind);
    return animals(kind).remove(animals(kind).size() - 1);
  }

  private void shuffleLast(int kind) {
    int last = animals(kind).size() - 1;
    Collections.swap(animals(kind), last, last - index(unlisted(kind)));
  }

  /** Draws a whole number below a bound. */
  int index(int bound) {
    return (int) (random.nextDouble() * bound);
  }

  /** Makes the Metropolis-Hastings decision; a ratio that is not a number is refused. */
  boolean accepts(double logRatio) {
    return logRatio >= 0 || (logRatio > -40 && random.nextDouble() < Math.exp(logRatio));
  }

  void sumFootprints() {
    for (int kind = MARKED; kind <= UNMARKED; kind++) {
      for (Tally[] ofClass : tallies) {
        ofClass[kind].clear();
      }
      List<Animal> animals = animals(kind);
      for (int owner = 0; owner < animals.size(); owner++) {
        tallies[animals.get(owner).group][kind].add(animals.get(owner).footprint, owner);
      }
    }
  }

  void addCentres(DensityGrid grid) {
    for (int kind = MARKED; kind <= UNMARKED; kind++) {
      for (Animal animal : animals(kind)) {
        grid.add(animal.x, animal.y);
      }
    }
  }

  void sumSightings() {
    for (Tally[] ofClass : tallies) {
      ofClass[MARKED].sumSightings(marked, rates);
      ofClass[UNMARKED].sumSightings(unmarked, rates);
    }
  }

  /** Sets the means of one kind's pools. */
  static void poolMeans(Tally[][] tallies, Rates rates, int kind, double[] means) {
    Arrays.fill(means, FLOOR);
    for (Tally[] ofClass : tallies) {
      ofClass[kind].addMeans(rates, means);
    }
  }

  /** Returns the expected number of sightings of every sort. */
  static double expected(Tally[][] tallies, Rates rates) {
    double sum = 0;
    for (Tally[] ofClass : tallies) {
      sum += ofClass[MARKED].expected(rates) + ofClass[UNMARKED].expected(rates);
    }
    return sum;
  }
}
