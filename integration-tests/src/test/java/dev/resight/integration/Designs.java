package dev.resight.integration;

import dev.resight.api.CountSeries;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A study of each likelihood type, sparse or rich, with a model in which every real is free. */
final class Designs {
  /** In a model, TIME stands for a formula with a value for each time. */
  record Design(String type, String sparse, String rich, String model) {
    Study draw(Resight resight, int replicate) {
      return resight.simulate(type, replicate % 3 == 0 ? rich : sparse, replicate).study();
    }

    String model(String byTime) {
      return model.replace("TIME", byTime);
    }
  }

  private static final String SIGHTINGS =
      "occasions=3 alpha=1.5 sigma=0.4 Phi=0.85 GammaDoublePrime=0.15 ";

  private static final String SESSIONS = "sessions=3,3,3,3 S=0.8 GammaDoublePrime=0.2 p=0.4 ";

  private static final String RINGS = "occasions=4 S=0.7 p=0.5 r=0.3 F=0.85 ";

  static final List<Design> ALL =
      List.of(
          new Design(
              "cjs",
              "occasions=5 releases=4 Phi=0.7 p=0.5",
              "occasions=5 releases=60 Phi=0.8 p=0.6",
              "Phi(TIME) p(TIME)"),
          new Design(
              "cjs",
              "occasions=7 releases=8,0,0,2,0,0 Phi=0.9 p=0.95",
              "occasions=7 releases=50,0,0,9,0,0 Phi=0.95 p=0.98",
              "Phi(TIME) p(TIME)"),
          new Design(
              "cjs",
              "occasions=5 releases=8 Phi=0.8 p=0.5",
              "occasions=5 releases=80 Phi=0.8 p=0.5 sigmap=1",
              "Phi(TIME) sigmap(~1)"),
          new Design("closed", "occasions=4 N=20 p=0.3", "occasions=4 N=200 p=0.4", "p(TIME)"),
          new Design(
              "closed",
              "occasions=5 N=40 p=0.4 alpha=0.95",
              "occasions=5 N=200 p=0.4 alpha=0.95",
              "p(TIME) alpha(~1)"),
          new Design("huggins", "occasions=4 N=20 p=0.3", "occasions=4 N=200 p=0.4", "p(TIME)"),
          new Design(
              "huggins", "occasions=4 N=25 p=0.4", "occasions=4 N=200 p=0.4", "p(TIME) c(~1)"),
          new Design(
              "lne",
              "occasions=4 N=60 marks=8 p=0.3 sigma=0.5",
              "occasions=4 N=300 marks=60 p=0.3 sigma=0.8",
              "p(TIME) sigma(~1)"),
          new Design(
              "ielne",
              "occasions=4 Nstar=100 Nbar=70 marks=20 p=0.5",
              "occasions=4 Nstar=400 Nbar=300 marks=80 p=0.4",
              "p(TIME) sigma=0"),
          new Design(
              "ztpne",
              SIGHTINGS + "marks=12 U=40",
              SIGHTINGS + "marks=80 U=200",
              "Phi(TIME) truncation=marginal"),
          new Design(
              "zipne",
              SIGHTINGS + "marks=12 U=40 r=0.9",
              SIGHTINGS + "marks=80 U=200 r=0.9",
              "Phi(TIME)"),
          new Design(
              "known-fate",
              "occasions=4 releases=3 S=0.8",
              "occasions=4 releases=40 S=0.9",
              "S(TIME)"),
          new Design(
              "nest",
              "occasions=6 nests=10 period=4 visits=2 S=0.9",
              "occasions=6 nests=150 period=4 visits=2 S=0.9",
              "S(TIME)"),
          new Design(
              "recovery",
              "occasions=4 releases=20 S=0.6 r=0.3",
              "occasions=4 releases=400 S=0.6 r=0.3",
              "S(TIME) r(TIME)"),
          new Design(
              "brownie",
              "occasions=4 releases=40 S=0.6 f=0.12",
              "occasions=4 releases=400 S=0.6 f=0.12",
              "S(TIME) f(TIME)"),
          new Design("burnham", RINGS + "releases=15", RINGS + "releases=200", "S(TIME) r(TIME)"),
          new Design(
              "multistate",
              "occasions=4 releases=6 S=0.8 p=0.6 Psi=0.25",
              "occasions=4 releases=60 S=0.8 p=0.6 Psi=0.25",
              "S(TIME) p(TIME)"),
          new Design(
              "popan",
              "occasions=5 N=50 Phi=0.8 p=0.5 pent=0.15",
              "occasions=5 N=500 Phi=0.8 p=0.5 pent=0.15",
              "p(TIME) pent(TIME)"),
          new Design(
              "pradel",
              "occasions=5 N=50 Phi=0.8 p=0.5 f=0.3",
              "occasions=5 N=500 Phi=0.8 p=0.5 f=0.3",
              "p(TIME) Gamma(TIME)"),
          new Design(
              "robust", SESSIONS + "N=15", SESSIONS + "N=150", "S(TIME) GammaDoublePrime(TIME)"),
          new Design(
              "robust-huggins",
              SESSIONS + "N=15",
              SESSIONS + "N=150",
              "S(TIME) GammaDoublePrime(TIME)"));

  private Designs() {}

  /** Returns the same animals with another unit of time, or with each counted several times. */
  static Study rescaled(Study study, int occasions, double interval, int times) {
    StudyBuilder builder = study.toEmptyBuilder();
    for (int record = 0; record < study.size(); record++) {
      builder.animal(study.history(record)).frequency(times * study.frequency(record));
    }
    for (CountSeries series : study.counts()) {
      builder.counts(
          series.name(), Arrays.stream(series.values()).map(count -> times * count).toArray());
    }
    if (interval != 1) {
      builder.intervals(DoubleStream.generate(() -> interval).limit(occasions - 1).toArray());
    }
    return builder.build();
  }
}
