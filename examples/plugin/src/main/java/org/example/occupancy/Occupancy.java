package org.example.occupancy;

import dev.resight.api.*;
import dev.resight.api.wording.Wording;
import dev.resight.spi.*;
import dev.resight.toolkit.*;
import dev.resight.toolkit.data.*;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** The share of sites that a species occupies, from repeated visits (MacKenzie et al. 2002). */
public final class Occupancy implements LikelihoodType {
  private static final Parameter P =
      Parameter.of("p", Range.PROBABILITY, "detection on a visit").withVariables("time", "Time");
  private static final Parameter PSI =
      Parameter.of("Psi", Range.PROBABILITY, "the chance that a site is occupied");
  private static final Alphabet VISITS =
      Alphabet.of("Write 1 (detected), 0 (not) or . (no visit).", "0", "1").withDots().withBlanks();

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("occupancy", "Single-season occupancy")
        .description("A history for each site, with an entry for each visit.")
        .wording(Wording.builder().answer("occupancy", "the share of sites occupied").build())
        .histories(TypeInfo.Histories.RESIGHTINGS)
        .scenario(Map.of("sites", "the number of sites", "visits", "the visits to each"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(P, PSI);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Histories sites = Histories.of(study, VISITS);
    Occasions visits = Occasions.numbered(study, sites.occasions());
    return new ModelLikelihood(sites) {
      @Override
      public Cells cells(Parameter parameter, int group) {
        return parameter.is(P) ? visits.cells(0, visits.count()) : Cells.of(1);
      }

      @Override
      public double effectiveSampleSize() {
        return sites.sum(site -> 1);
      }

      @Override
      protected Model model(Tape tape) {
        return new Sites(tape);
      }
    };
  }

  private record Sites(Tape tape) implements Model {
    /** Psi prod p^y (1 - p)^(1 - y), plus 1 - Psi if nothing was detected. */
    @Override
    public Num probability(History site) {
      Num occupied = tape.at(PSI);
      for (int t = 0; t < site.occasions(); t++) {
        if (site.sampled(t)) {
          occupied = occupied.times(tape.at(P, t).bernoulli(site.seen(t)));
        }
      }
      return site.first() < 0 ? occupied.plus(tape.at(PSI).not()) : occupied;
    }

    @Override
    public void derive(Quantities derived) {
      derived.quantity("occupancy", Range.PROBABILITY, Map.of(), tape.at(PSI));
    }
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    String visits = "0".repeat(scenario.required("visits", 1, 1000));
    int sites = scenario.required("sites", 1, 1_000_000);
    Study design = Study.builder().animal(visits).frequency(sites).build();
    return Simulation.of(this, scenario, design).draw(random);
  }
}
