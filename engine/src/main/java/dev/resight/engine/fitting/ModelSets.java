package dev.resight.engine.fitting;

import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Problem;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.text.Limits;
import dev.resight.engine.language.Clause;
import dev.resight.engine.language.Model;
import dev.resight.engine.language.ModelNames;
import dev.resight.engine.plugins.Plugin;
import dev.resight.engine.selection.Ranking;
import dev.resight.engine.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Fits a set of models in parallel. Mistakes in the models are refused before any is fitted; one
 * that fails later is listed, and the rest go on.
 */
public final class ModelSets {
  private ModelSets() {}

  /** Expands texts with alternatives into models; no texts means the defaults. */
  public static List<Specification> parse(Plugin plugin, List<String> texts) {
    List<Specification> models = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    Problems problems = new Problems();
    for (String text : texts.isEmpty() ? List.of("") : texts) {
      try {
        String name = ModelNames.given(text);
        List<List<Clause>> choices = ModelNames.parse(plugin, text);
        for (int i = 0; i < choices.size(); i++) {
          String label = name.isEmpty() || choices.size() == 1 ? name : name + "." + (i + 1);
          if (!label.isEmpty() && !labels.add(label)) {
            problems.add(
                "model '" + text + "'",
                "Another model is named " + label + ".",
                "Give each a name of its own.");
          }
          models.add(Specification.of(new Model(plugin, choices.get(i)), label));
        }
      } catch (InputException fault) {
        problems.addAll(fault);
      }
      if (models.size() > Limits.MODELS) {
        throw new InputException(
            "models",
            "There are more than " + Limits.MODELS + " in the set, which is the limit.",
            "Give fewer alternatives.");
      }
    }
    problems.throwIfAny();
    return models;
  }

  public static ModelSet fit(
      Study study, List<Specification> models, FitOptions options, Workers workers) {
    Fitter fitter = new Fitter(study, options);
    if (models.size() == 1) {
      return Ranking.compare(List.of(fitter.fit(models.get(0), workers)), options.criterion());
    }
    check(fitter, models, workers);
    Fit[] fits = new Fit[models.size()];
    @Nullable InputException[] refusals = new InputException[models.size()];
    workers.run(
        "Models",
        fits.length,
        i -> {
          try {
            fits[i] = fitter.fit(models.get(i), workers.serial());
          } catch (InputException refusal) {
            refusals[i] = refusal;
            List<Problem> problems = refusal.problems();
            fits[i] =
                fitter.failed(
                    models.get(i),
                    workers,
                    problems.get(0)
                        + (problems.size() > 1
                            ? " There are more such problems; fit it alone to see them."
                            : ""));
          } catch (CancellationException cancelled) {
            throw cancelled;
          } catch (RuntimeException bug) {
            Log.LOGGER.debug("Fitting {} failed", models.get(i).name(), bug);
            fits[i] =
                fitter.failed(
                    models.get(i),
                    workers,
                    "Fitting it met a fault in the program: "
                        + bug
                        + ". Fit it alone to see where.");
          }
        });
    if (Arrays.stream(refusals).allMatch(Objects::nonNull)) {
      throw Objects.requireNonNull(refusals[0]);
    }
    return Ranking.compare(List.of(fits), options.criterion());
  }

  /**
   * Lists each model's estimates without fitting it. One that would be listed as failed has none.
   */
  public static List<Fit> preview(
      Study study, List<Specification> models, FitOptions options, Workers workers) {
    Fitter fitter = new Fitter(study, options);
    if (models.size() > 1) {
      check(fitter, models, workers);
    }
    List<Fit> fits = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (Specification model : models) {
      try {
        fits.add(fitter.preview(model, workers));
      } catch (InputException refusal) {
        refusals.add(refusal);
        fits.add(fitter.failed(model, workers, refusal.problems().get(0).toString()));
      }
    }
    if (refusals.size() == models.size()) {
      throw refusals.get(0);
    }
    return fits;
  }

  private static void check(Fitter fitter, List<Specification> models, Workers workers) {
    String[] forms = new String[models.size()];
    @Nullable InputException[] faults = new InputException[models.size()];
    workers.run(
        forms.length,
        (i, lane) -> {
          try {
            forms[i] = fitter.check(models.get(i));
          } catch (InputException fault) {
            faults[i] = fault;
          }
        });
    Problems problems = new Problems();
    for (InputException fault : faults) {
      if (fault != null) {
        problems.addAll(fault);
      }
    }
    problems.throwIfAny();
    for (int i = 1; i < forms.length; i++) {
      Ranking.requireSameForm(models.get(0).name(), forms[0], models.get(i).name(), forms[i]);
    }
  }
}
