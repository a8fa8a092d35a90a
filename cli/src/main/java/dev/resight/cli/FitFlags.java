package dev.resight.cli;

import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.ModelSet;
import dev.resight.api.Problems;
import dev.resight.api.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The flags of the commands that fit models to data. */
final class FitFlags extends Flags {
  private static final int MOST_PREDICTIONS = 10_000;

  private final MethodFlags method = include(new MethodFlags());

  private final Flag<Boolean> goodnessOfFit = toggle("--gof", "Measure goodness of fit.");

  private final Flag<Integer> bootstrap =
      option(
          "--bootstrap",
          "N",
          Integer.class,
          "Replicates of a parametric bootstrap of goodness of fit; implies --gof.");

  private final Flag<String> predictions =
      repeatable(
          "--predict",
          "mass=10,20",
          String.class,
          "Covariate values at which to predict; several flags make a grid.");

  final ResultFlags results = include(new ResultFlags());

  FitOptions options() {
    FitOptions.Builder options =
        method
            .options(results.draws.given())
            .goodnessOfFit(goodnessOfFit.given() || bootstrap.or(0) > 0)
            .bootstrap(bootstrap.or(0))
            .predictions(grid());
    results.criterion.ifGiven(options::criterion);
    return options.build();
  }

  /** Writes the results, and returns the exit status that they deserve. */
  int finish(ModelSet set, Session session) throws IOException {
    boolean fitted = set.fits().stream().anyMatch(fit -> fit.status() == Fit.Status.CONVERGED);
    if (set.fits().stream().allMatch(fit -> fit.status() == Fit.Status.FAILED)) {
      results.writeReport(set, session);
    } else {
      results.write(set, session);
    }
    if (fitted) {
      return Main.RESULTS;
    }
    session.say("No model could be fitted.");
    for (Fit fit : set.fits()) {
      session.say(
          fit.model()
              + ": "
              + Values.spell(fit.status())
              + ". "
              + fit.warnings().stream().map(Warning::message).collect(Collectors.joining(" ")));
    }
    return Main.NOTHING_FITTED;
  }

  private List<Map<String, Double>> grid() {
    if (!predictions.given()) {
      return List.of();
    }
    Problems problems = new Problems();
    List<Map<String, Double>> grid = List.of(Map.of());
    for (String flag : predictions.values()) {
      String place = "--predict " + flag;
      int equals = flag.indexOf('=');
      String name = flag.substring(0, Math.max(0, equals)).strip();
      List<String> values = Values.split(flag.substring(equals + 1));
      if (name.isEmpty() || grid.get(0).containsKey(name)) {
        problems.add(
            place,
            "It must name a covariate not named before.",
            "Write each covariate once, as in mass=10,20.");
      } else if ((long) grid.size() * values.size() > MOST_PREDICTIONS) {
        problems.add(
            place, "The grid has more than " + MOST_PREDICTIONS + " points.", "Give fewer values.");
      } else {
        grid =
            crossed(
                grid,
                name,
                values.stream().map(text -> Values.number(text, place, problems)).toList());
      }
    }
    problems.throwIfAny();
    return grid;
  }

  private static List<Map<String, Double>> crossed(
      List<Map<String, Double>> grid, String name, List<Double> values) {
    List<Map<String, Double>> crossed = new ArrayList<>();
    for (Map<String, Double> point : grid) {
      for (double value : values) {
        Map<String, Double> longer = new LinkedHashMap<>(point);
        longer.put(name, value);
        crossed.add(longer);
      }
    }
    return crossed;
  }
}
