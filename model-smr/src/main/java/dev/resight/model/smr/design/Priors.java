package dev.resight.model.smr.design;

import dev.resight.api.InputException;
import dev.resight.api.McmcOptions;
import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.spi.posterior.Prior;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The user's priors by name; the rest are flat. */
final class Priors {
  private final Map<String, String> unread;
  private final List<String> names = new ArrayList<>();
  private final Problems problems;

  Priors(McmcOptions options, Problems problems) {
    unread = new TreeMap<>(options.priors());
    this.problems = problems;
  }

  /** Returns the prior of a quantity that the model estimates, which lies between 0 and a limit. */
  Prior take(String name, double limit) {
    names.add(name);
    String text = unread.remove(name);
    try {
      Prior prior = text == null ? Prior.flat() : Prior.parse("prior on " + name, text);
      if (prior.upper() <= 0 || prior.lower() >= limit) {
        throw new InputException(
            "prior on " + name,
            prior.text() + " allows none of the values that " + name + " can take.",
            "Give a prior on " + name + " itself, not on its link scale.");
      }
      return prior;
    } catch (InputException bad) {
      problems.addAll(bad);
      return Prior.flat();
    }
  }

  /** Refuses the priors that nothing took. */
  void refuseOthers() {
    unread
        .keySet()
        .forEach(
            name ->
                problems.add(
                    "prior on " + name,
                    "This model takes no prior on " + name + ".",
                    Labels.suggest(name, names)));
  }
}
