package dev.resight.cli;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.Criterion;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.report.Format;
import dev.resight.report.Reports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The flags that say what to conclude from fits, and where to write it. */
final class ResultFlags extends Flags {
  final Flag<Criterion> criterion =
      option("--criterion", "aicc|qaicc|bic", Criterion.class, "What ranks the models.");

  private final Flag<String> tests =
      repeatable(
          "--lrt",
          "1,2",
          String.class,
          "Test a model against a more general one; models count from 1 in the order given."
              + " Repeatable.");

  private final Flag<String> contrasts =
      repeatable(
          "--contrast",
          "'A - B'|'A / B'",
          String.class,
          "A difference or a ratio of two estimates, each written NAME[session=2]. Repeatable.");

  private final Flag<Format> format =
      option(
          "--format",
          "text|json|csv|html",
          Format.class,
          "By default, as the output's name ends, or else text.");

  private final Flag<Path> output =
      option("-o --output", "FILE", Path.class, "Where results go; standard output by default.");

  final Flag<Path> draws =
      option("--draws", "FILE", Path.class, "Write the posterior draws as CSV.");

  final Flag<Path> surface =
      option("--surface", "FILE", Path.class, "Write the density surface as an ESRI ASCII grid.");

  /** Returns the format that a file's name suggests. */
  static Format formatOf(@Nullable Path file) {
    return switch (OutputFiles.extension(file)) {
      case "json" -> Format.JSON;
      case "csv" -> Format.CSV;
      case "html", "htm" -> Format.HTML;
      default -> Format.TEXT;
    };
  }

  /** Declares the outputs, and refuses what can be seen to be wrong before any fitting. */
  void prepare(FileGuard files) {
    files.output("--output", output.orNull());
    files.output("--draws", draws.orNull());
    files.output("--surface", surface.orNull());
    tests.values().forEach(test -> pair(test, Integer.MAX_VALUE));
  }

  /** Adds the tests and contrasts, and writes everything asked for. */
  void write(ModelSet fitted, Session session) throws IOException {
    ModelSet set = fitted;
    for (String contrast : contrasts.values()) {
      set = session.resight().contrast(set, contrast);
    }
    if (tests.given()) {
      List<ChiSquareTest> all = new ArrayList<>(set.tests());
      for (String test : tests.values()) {
        int[] pair = pair(test, set.fits().size());
        all.add(
            session
                .resight()
                .likelihoodRatio(set.fits().get(pair[0] - 1), set.fits().get(pair[1] - 1)));
      }
      set = set.toBuilder().tests(all).build();
    }
    Map<Path, Fit> drawFiles =
        filesOf(
            "--draws",
            draws.orNull(),
            set,
            fit -> fit.posterior().filter(posterior -> !posterior.traces().isEmpty()).isPresent(),
            session.files());
    Map<Path, Fit> surfaceFiles =
        filesOf(
            "--surface", surface.orNull(), set, fit -> fit.surface().isPresent(), session.files());
    session.files().check();
    writeReport(set, session);
    drawFiles.forEach((file, fit) -> Reports.writeDraws(fit, file));
    surfaceFiles.forEach((file, fit) -> Reports.writeSurface(fit, file));
  }

  void writeReport(ModelSet set, Session session) throws IOException {
    session.write(
        output.orNull(), out -> Reports.write(set, format.or(formatOf(output.orNull())), out));
  }

  /**
   * Names a file for each fit that has something to write; of several models, each gets its number.
   */
  private static Map<Path, Fit> filesOf(
      String flag, @Nullable Path file, ModelSet set, Predicate<Fit> has, FileGuard guard)
      throws IOException {
    Map<Path, Fit> files = new LinkedHashMap<>();
    if (file == null) {
      return files;
    }
    for (int i = 0; i < set.fits().size(); i++) {
      if (has.test(set.fits().get(i))) {
        Path named =
            set.fits().size() == 1
                ? file
                : file.resolveSibling(
                    String.valueOf(file.getFileName())
                        .replaceFirst("(\\.[^.]*)?$", "-" + (i + 1) + "$1"));
        if (OutputFiles.isStream(named)) {
          throw new InputException(flag + " " + named, "It is not a regular file.", "Name a file.");
        }
        guard.output(flag, named);
        files.put(OutputFiles.resolve(named), set.fits().get(i));
      }
    }
    if (files.isEmpty()) {
      throw new InputException(
          flag,
          "None of these fits has any to write.",
          "Leave the flag out: only sampled fits have draws, and only spatial ones a surface.");
    }
    return files;
  }

  private static int[] pair(String test, int models) {
    if (!test.matches(" *[1-9]\\d{0,5} *, *[1-9]\\d{0,5} *")) {
      throw new InputException(
          "--lrt " + test,
          "It is not a pair of model numbers.",
          "Write 1,2 to test the first model against the second, more general one.");
    }
    int[] pair = Values.split(test).stream().mapToInt(Integer::parseInt).toArray();
    if (Math.max(pair[0], pair[1]) > models) {
      throw new InputException(
          "--lrt " + test,
          "There is no model " + Math.max(pair[0], pair[1]) + ".",
          "Count from 1 to " + models + " in the order the models were given.");
    }
    return pair;
  }
}
