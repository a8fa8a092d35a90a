package dev.resight.model.lne;

import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.family.logitnormal.SightingScenario;
import dev.resight.family.logitnormal.Survey;
import dev.resight.spi.Scenario;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Draws a study of a closed population from a scenario. */
final class ClosedSimulation {
  private ClosedSimulation() {}

  static Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("N", "abundance, marked and unmarked");
    settings.putAll(SightingScenario.settings());
    return settings;
  }

  /** Draws one; the truth holds the chances of being seen only if the type estimates them. */
  static Simulated draw(Scenario scenario, RandomGenerator random, boolean withChances) {
    SightingScenario design = new SightingScenario(scenario);
    Survey survey = new Survey(design.sessions(), random);
    for (int s = 0; s < design.sessions().count(); s++) {
      int marks = design.marks(s);
      int abundance = design.abundance(LogitNormalType.N, s, marks);
      for (int animal = 0; animal < abundance; animal++) {
        Survey.Status status = animal < marks ? Survey.Status.MARKED : Survey.Status.UNMARKED;
        survey.watch(animal, s, design.chances(), i -> status);
      }
    }
    if (withChances) {
      design.addSightingTruth();
    }
    return design.result(survey, true, Study.builder());
  }
}
