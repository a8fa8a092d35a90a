package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.all.DataFiles;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.ReadOptions;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * What cannot change a model does not change its results. The expected values are those of the same
 * fit, arranged otherwise.
 */
class InvarianceTest {
  private final Resight resight = Resight.create();

  private record Animal(String history, String sex, double mass, double wing) {}

  /** Capture rises and then falls with mass, in kilograms. */
  private static List<Animal> animals(Random random, String type) {
    List<Animal> animals = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      double size = random.nextGaussian();
      double wing = random.nextGaussian();
      double p = 1 / (1 + Math.exp(0.2 - 0.4 * size + 0.2 * size * size - 0.3 * wing));
      StringBuilder history = new StringBuilder();
      boolean alive = true;
      for (int t = 0; t < 5; t++) {
        history.append(alive && random.nextDouble() < p ? '1' : '0');
        alive &= !type.equals("cjs") || random.nextDouble() < 0.8;
      }
      if (history.indexOf("1") >= 0 || type.equals("lne")) {
        animals.add(
            new Animal(
                history.toString(), random.nextBoolean() ? "F" : "M", 4 + 0.5 * size, 20 + wing));
      }
    }
    return animals;
  }

  private Fit fit(
      List<Animal> animals, String type, String formula, double unit, boolean reversed) {
    StudyBuilder study = Study.builder();
    for (Animal animal : animals) {
      study.animal(animal.history());
      if (reversed) {
        study
            .covariate("wing", animal.wing())
            .covariate("mass", animal.mass() * unit)
            .covariate("sex", animal.sex());
      } else {
        study
            .covariate("sex", animal.sex())
            .covariate("mass", animal.mass() * unit)
            .covariate("wing", animal.wing());
      }
    }
    if (type.equals("lne")) {
      study.sessions(5).counts("Unmarked Seen", 900);
    }
    return resight.fit(
        study.build(), type, "p(~" + formula + ")" + (type.equals("lne") ? " sigma=0" : ""));
  }

  private static void assertSame(Fit actual, Fit expected) {
    assertThat(actual.status()).isEqualTo(Fit.Status.CONVERGED);
    assertThat(actual.minus2LogL().orElseThrow())
        .isCloseTo(expected.minus2LogL().orElseThrow(), within(1e-5));
    assertThat(actual.parameterCount()).isEqualTo(expected.parameterCount());
    assertThat(actual.warnings().stream().map(Warning::code).sorted().toList())
        .isEqualTo(expected.warnings().stream().map(Warning::code).sorted().toList());
    for (Estimate wanted :
        Stream.concat(expected.reals().stream(), expected.derived().stream()).toList()) {
      Estimate got =
          actual.estimates(wanted.parameter()).stream()
              .filter(one -> one.at().equals(wanted.at()))
              .findFirst()
              .orElseThrow();
      assertThat(got.status()).as(wanted.label()).isEqualTo(wanted.status());
      if (wanted.status() == Estimate.Status.ESTIMATED) {
        double error = wanted.standardError().orElseThrow();
        assertThat(got.value().orElseThrow())
            .as(wanted.label())
            .isCloseTo(wanted.value().orElseThrow(), within(0.002 * error));
        assertThat(got.standardError().orElseThrow())
            .as(wanted.label())
            .isCloseTo(error, within(0.002 * error));
      }
    }
  }

  @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
  void theOrderOfRecordsColumnsAndTermsDoesNotMatter(@ForAll long seed) {
    Random random = new Random(seed);
    for (String type : List.of("huggins", "cjs", "lne")) {
      List<Animal> animals = animals(random, type);
      List<String> terms = new ArrayList<>(List.of("time", "sex", "mass", "wing", "sex:wing"));
      Fit expected = fit(animals, type, String.join(" + ", terms), 1, false);
      Collections.shuffle(animals, random);
      Collections.shuffle(terms, random);
      Fit actual = fit(animals, type, String.join(" + ", terms), 1, true);
      assertSame(actual, expected);
      assertThat(actual.provenance().dataHash()).isEqualTo(expected.provenance().dataHash());
    }
  }

  @Property(tries = 8, seed = "2", shrinking = ShrinkingMode.OFF)
  void aCovariatesUnitDoesNotMatterEvenBesideItsSquare(@ForAll long seed) {
    for (String type : List.of("huggins", "cjs", "lne")) {
      List<Animal> animals = animals(new Random(seed), type);
      Fit kilograms = fit(animals, type, "mass + I(mass^2)", 1, false);
      for (double unit : new double[] {1e-3, 1e3, 1e6}) {
        assertSame(fit(animals, type, "mass + I(mass^2)", unit, false), kilograms);
      }
    }
  }

  @Property(tries = 3, seed = "3", shrinking = ShrinkingMode.OFF)
  void theOrderOfRecordsAndGroupsDoesNotMatterToAnyOtherLikelihood(@ForAll long seed) {
    for (String[] example :
        new String[][] {
          {"closed-groups.inp", "closed", "p(~time + group) c(~1)"},
          {"closed-mixture.inp", "closed", "mixtures=2 p(~mixture)"},
          {"ielne-individual.inp", "ielne", "p(~session:time) sigma=0"},
          {"pne-two-groups.inp", "ztpne", "alpha(~group) sigma(~1)"},
          {"pne-robust.inp", "zipne", "sigma=0"}
        }) {
      Study study =
          DataFiles.read(
              Path.of(Project.example(example[0])),
              ReadOptions.builder()
                  .sessions(example[1].equals("ielne") ? List.of(4, 4, 4) : List.of())
                  .build());
      assertSame(
          resight.fit(shuffled(study, new Random(seed)), example[1], example[2]),
          resight.fit(study, example[1], example[2]));
    }
  }

  private static Study shuffled(Study study, Random random) {
    StudyBuilder copy =
        Study.builder().sessions(study.sessions().stream().mapToInt(Integer::intValue).toArray());
    for (int group = study.groups().size() - 1; group >= 0; group--) {
      copy.defineGroup(study.groups().get(group));
    }
    study
        .counts()
        .forEach(
            series ->
                copy.counts(
                    series.name(), study.groups().get(series.group()).name(), series.values()));
    List<Integer> order = new ArrayList<>(IntStream.range(0, study.size()).boxed().toList());
    Collections.shuffle(order, random);
    order.forEach(
        record ->
            copy.animal(study.history(record))
                .frequency(study.frequency(record))
                .group(study.groups().get(study.group(record)).name()));
    return copy.build();
  }
}
