package dev.resight.engine.fitting;

import dev.resight.api.Covariate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.MarkRun;
import dev.resight.api.MatrixModel;
import dev.resight.api.Study;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.FormulaLayout;
import dev.resight.engine.design.Layout;
import dev.resight.engine.design.MatrixLayout;
import dev.resight.engine.design.MatrixOptions;
import dev.resight.engine.design.Restriction;
import dev.resight.engine.language.Model;
import dev.resight.engine.plugins.Plugin;
import dev.resight.spi.ClosedFormType;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.SamplerType;
import java.util.List;
import java.util.Optional;

/**
 * A model, however it was given, that can be applied to a study and to data simulated from it.
 *
 * @param name the model as it was given
 * @param label the name that the user gave it; or empty
 * @param matrices the matrices, unless it is in the model language
 */
public record Specification(
    Plugin plugin, Options options, String name, String label, Optional<MatrixModel> matrices) {
  public static Specification of(Model model) {
    return of(model, "");
  }

  static Specification of(Model model, String label) {
    return new Specification(model.plugin(), model, model.toString(), label, Optional.empty());
  }

  public static Specification of(MatrixOptions options) {
    if (!(options.plugin().type() instanceof LikelihoodType)) {
      throw new InputException(
          "type " + options.alias(),
          "It has no likelihood, so it takes no matrices.",
          "Use the model language.");
    }
    return new Specification(
        options.plugin(), options, options.model().name(), "", Optional.of(options.model()));
  }

  /** Returns the run file that it is from, if any. */
  Optional<MarkRun> run() {
    return options instanceof MatrixOptions explicit ? explicit.run() : Optional.empty();
  }

  /** Returns the names that the formulas read; matrices may read any covariate. */
  List<String> variables(Study study) {
    return options instanceof Model model
        ? plugin.parameters().stream()
            .flatMap(parameter -> model.formula(parameter).stream())
            .flatMap(formula -> formula.names().stream())
            .toList()
        : study.covariates().stream().map(Covariate::name).toList();
  }

  /** Returns the design of a likelihood, or throws what is wrong with the study or the model. */
  public Design design(Study study, boolean pool) {
    return layOut(study).design(study, pool, true);
  }

  LaidOut layOut(Study study) {
    Likelihood likelihood = ((LikelihoodType) plugin.type()).likelihood(study, options);
    return new LaidOut(
        likelihood,
        options instanceof MatrixOptions explicit
            ? MatrixLayout.of(study, likelihood, explicit)
            : FormulaLayout.of(study, likelihood, (Model) options));
  }

  /** A likelihood with the model applied to its cells. */
  record LaidOut(Likelihood likelihood, Layout layout) {
    Design design(Study study, boolean pool, boolean restrict) {
      return new Design(study, likelihood, layout, pool, restrict);
    }

    String form() {
      return Restriction.of(likelihood, layout).form(likelihood);
    }
  }

  /** Throws what is wrong with the study or the model, without fitting. */
  public void check(Study study) {
    if (plugin.type() instanceof LikelihoodType) {
      layOut(study);
    } else if (plugin.type() instanceof SamplerType type) {
      type.check(study, options);
    } else {
      ((ClosedFormType) plugin.type()).estimate(study, options, 0.95, Fit.builder("", ""));
    }
  }
}
