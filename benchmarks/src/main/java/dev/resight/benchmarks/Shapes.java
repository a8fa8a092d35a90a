package dev.resight.benchmarks;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.report.Format;
import dev.resight.report.Reports;
import java.util.Locale;
import java.util.Random;

/** Times live recaptures that are wide, long, or have an estimate at a boundary. */
final class Shapes {
  private final Resight resight;

  Shapes(Resight resight) {
    this.resight = resight;
  }

  void time() {
    for (int sites : new int[] {5, 50, 99, 499}) {
      time(sites + " sites", study(sites, 1_000, 11, 0.7, false), "Phi(~time * group) p(~1)");
    }
    time("99 sparse sites", study(99, 60, 11, 0.7, false), "Phi(~time * group) p(~1)");
    for (int occasions : new int[] {100, 1_000}) {
      time(occasions + " occasions", study(1, 20, occasions, 0.7, false), "Phi(~1) p(~1)");
    }
    for (double fourth : new double[] {0.8, 1}) {
      time(
          "500,000 animals, one p of " + fourth,
          study(1, 500_000, 10, fourth, true),
          "Phi(~weight) p(~time)");
    }
  }

  /** Recapture is 0.7 but on one occasion; survival is about 0.7, and may rise with a weight. */
  private static Study study(
      int sites, int animals, int occasions, double fourth, boolean weighed) {
    Random random = new Random(1);
    StudyBuilder study = Study.builder();
    for (int site = 0; site < sites; site++) {
      for (int animal = 0; animal < animals; animal++) {
        double weight = weighed ? random.nextGaussian() : 0;
        double survival = 1 / (1 + Math.exp(-0.8 - 0.4 * weight));
        char[] history = "0".repeat(occasions).toCharArray();
        int t = random.nextInt(occasions - 1);
        for (history[t++] = '1'; t < occasions && random.nextDouble() < survival; t++) {
          history[t] = random.nextDouble() < (t == 3 ? fourth : 0.7) ? '1' : '0';
        }
        study.animal(new String(history).intern()).group("s" + site);
        if (weighed) {
          study.covariate("weight", weight);
        }
      }
    }
    return study.build();
  }

  private void time(String name, Study study, String model) {
    Fit[] fit = new Fit[1];
    double time = Stopwatch.milliseconds(() -> fit[0] = resight.fit(study, "cjs", model))[0];
    StringBuilder json = new StringBuilder();
    Reports.write(fit[0], Format.JSON, json);
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f ms, %d betas, %d reals at a boundary, %d passes; %d kB of JSON%n",
        name,
        time,
        fit[0].betas().size(),
        fit[0].reals().stream().filter(real -> real.status() == Estimate.Status.BOUNDARY).count(),
        fit[0].provenance().passes(),
        json.length() / 1_000);
  }
}
