package dev.resight.engine.fitting;

import dev.resight.api.CountSeries;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.InputException;
import dev.resight.api.McmcOptions;
import dev.resight.api.Provenance;
import dev.resight.api.Study;
import dev.resight.api.StudySummary;
import dev.resight.api.TypeInfo;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Remedies;
import dev.resight.engine.data.DataHash;
import dev.resight.engine.data.Summaries;
import dev.resight.engine.design.Design;
import dev.resight.engine.inference.Densities;
import dev.resight.engine.inference.Inference;
import dev.resight.engine.inference.Preview;
import dev.resight.engine.language.Model;
import dev.resight.engine.language.ModelNames;
import dev.resight.engine.work.Workers;
import dev.resight.spi.ClosedFormType;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.SamplerType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits models to one study, and gives each fit its provenance. Safe to share between threads. */
public final class Fitter {

  private static final int LARGE = 10_000;
  private static final int BRIEF_RUN = 10;

  /** Checked models are kept for their fits up to this many cells, or about 40 MB. */
  private static final long MOST_KEPT = 8_000_000;

  /** A record takes as much of a likelihood's memory as this many cells. */
  private static final int RECORD_CELLS = 8;

  private final Map<Specification, Specification.LaidOut> checked =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final AtomicLong kept = new AtomicLong();
  private final Study study;
  private final FitOptions options;
  private @Nullable Facts facts;

  public Fitter(Study study, FitOptions options) {
    this.study = study;
    this.options = options;

    options
        .predictions()
        .forEach(asked -> asked.keySet().forEach(name -> Inference.checkCovariate(study, name)));
  }

  /**
   * Throws what is wrong with the study or a model, without fitting, and returns the likelihood's
   * form.
   */
  String check(Specification model) {
    if (!(model.plugin().type() instanceof LikelihoodType)) {
      model.check(study);
      return "";
    }
    Specification.LaidOut laid = model.layOut(study);
    if (kept.addAndGet(laid.layout().cells() + (long) RECORD_CELLS * study.size()) <= MOST_KEPT) {
      checked.put(model, laid);
    }
    return laid.form();
  }

  public Fit fit(Specification model, Workers workers) {
    TypeInfo info = model.plugin().info();
    refuseWhatDoesNotApply(info);
    Summaries.refuseLeftOut(study, model.variables(study));
    Design design = model.plugin().type() instanceof LikelihoodType ? design(model, workers) : null;
    Fit.Builder fit = begin(model);
    Provenance.Builder provenance = provenance(model, workers);
    if (design != null) {
      fit.study(summary(model).toBuilder().occasions(design.likelihood.occasions()).build());
      fit.wording(design.likelihood.wording(info.wording()));
      new LikelihoodFit(model, design, options, workers).fill(fit, provenance);
    } else if (model.plugin().type() instanceof SamplerType type) {
      SamplerRun run = new SamplerRun(study, (Model) model.options(), options, workers);
      type.sample(study, run, fit.method(Fit.Method.MCMC));
      fit.model(run.text());
    } else {
      ((ClosedFormType) model.plugin().type())
          .estimate(study, model.options(), options.level(), fit.method(Fit.Method.CLOSED_FORM));
      Fit bare = fit.build();
      fit.derived(Densities.added(study, bare.reals(), bare.derived()));
    }
    if (model.plugin().displaces()) {
      fit.notes(
          Stream.concat(Stream.of(model.plugin().precedence()), fit.build().notes().stream())
              .toList());
    }
    ignoredCounts(info)
        .ifPresent(
            ignored ->
                fit.warnings(
                    Stream.concat(Stream.of(ignored), fit.build().warnings().stream()).toList()));
    fit.warnings(
        fit.build().warnings().stream()
            .map(warning -> Warning.of(warning.code(), Remedies.forCaller(warning.message())))
            .toList());
    Fit finished = named(model, fit.provenance(provenance.build()));
    Log.LOGGER.debug("Fitted {} in {} passes", finished, finished.provenance().passes());
    return finished;
  }

  /**
   * Returns a fit with no numbers. Only a run tells what a sampler lists, so it gets a short one.
   */
  Fit preview(Specification model, Workers workers) {
    refuseWhatDoesNotApply(model.plugin().info());
    Summaries.refuseLeftOut(study, model.variables(study));
    Fit.Builder fit = begin(model);
    if (model.plugin().type() instanceof LikelihoodType) {
      Design design = design(model, workers);
      Preview.describe(design, workers, fit.model(design.layout.text()));
    } else if (model.plugin().type() instanceof SamplerType) {
      McmcOptions brief =
          options
              .mcmc()
              .map(McmcOptions::toBuilder)
              .orElseGet(McmcOptions::builder)
              .chains(1)
              .iterations(BRIEF_RUN)
              .build();
      fit =
          new Fitter(study, options.toBuilder().mcmc(brief).build())
              .fit(model, workers).toBuilder();
    } else {
      fit = fit(model, workers).toBuilder();
    }
    Fit listed = fit.build();
    return named(
        model,
        begin(model)
            .model(listed.model())
            .status(Fit.Status.FAILED)
            .betas(blank(listed.betas()))
            .reals(blank(listed.reals()))
            .derived(blank(listed.derived())));
  }

  private static List<Estimate> blank(List<Estimate> rows) {
    return rows.stream()
        .map(
            row ->
                Estimate.builder(row.parameter(), row.range())
                    .at(row.at())
                    .status(Estimate.Status.NOT_ESTIMABLE)
                    .build())
        .toList();
  }

  private Fit named(Specification model, Fit.Builder fit) {
    if (model.label().isEmpty() && model.options() instanceof Model terms) {
      fit.name(ModelNames.usual(terms, fit.build().model(), study.groups().size() > 1));
    }
    return fit.build();
  }

  private Optional<Warning> ignoredCounts(TypeInfo info) {
    Set<String> read = info.counts().keySet().stream().map(Labels::key).collect(Collectors.toSet());
    List<String> ignored =
        study.counts().stream()
            .map(CountSeries::name)
            .filter(name -> !read.contains(Labels.key(name)))
            .distinct()
            .toList();
    return ignored.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "counts-ignored",
                "The type "
                    + info.id()
                    + " reads no counts named "
                    + String.join(" or ", ignored)
                    + ", so they play no part in these estimates. If they should, choose a type"
                    + " that reads them."));
  }

  /** Builds a design, while another thread summarises a large study. */
  private Design design(Specification model, Workers workers) {
    Design[] design = new Design[1];
    workers.run(
        study.size() > LARGE ? 2 : 1,
        (task, lane) -> {
          if (task == 0) {
            design[0] =
                Objects.requireNonNullElseGet(checked.remove(model), () -> model.layOut(study))
                    .design(study, true, options.mcmc().isEmpty());
          } else {
            facts();
          }
        });
    return design[0];
  }

  private synchronized Facts facts() {
    if (facts == null) {
      facts = new Facts(Summaries.of(study), DataHash.of(study));
    }
    return facts;
  }

  private record Facts(StudySummary summary, String hash) {}

  /** Returns the entry in a set for a model that could not be fitted. */
  public Fit failed(Specification model, Workers workers, String reason) {
    return named(
        model,
        begin(model)
            .status(Fit.Status.FAILED)
            .warnings(List.of(Warning.of("failed", reason)))
            .provenance(provenance(model, workers).build()));
  }

  private Fit.Builder begin(Specification model) {
    TypeInfo info = model.plugin().info();
    return Fit.builder(info.id(), model.name())
        .title(info.title())
        .citation(info.citation())
        .name(model.label())
        .wording(info.wording())
        .level(options.level())
        .cHat(options.cHat())
        .study(summary(model));
  }

  private StudySummary summary(Specification model) {
    return facts().summary().toBuilder()
        .warnings(study.warningsFor(model.variables(study)))
        .build();
  }

  private Provenance.Builder provenance(Specification model, Workers workers) {
    return Provenances.of(study, model, options).seed(workers.seed()).dataHash(facts().hash());
  }

  private void refuseWhatDoesNotApply(TypeInfo info) {
    boolean likelihood = info.method() == Fit.Method.MAXIMUM_LIKELIHOOD;
    List<String> refused = new ArrayList<>();
    if (!likelihood || options.mcmc().isPresent()) {
      if (options.profile()) {
        refused.add("profile intervals");
      }
      if (options.goodnessOfFit() || options.bootstrap() > 0) {
        refused.add("goodness of fit");
      }
      if (options.cHat() != 1) {
        refused.add("an overdispersion");
      }
    }
    if (!likelihood && !options.predictions().isEmpty()) {
      refused.add("predictions");
    }
    if (info.method() == Fit.Method.CLOSED_FORM && options.mcmc().isPresent()) {
      refused.add("MCMC");
    }
    if (!refused.isEmpty()) {
      throw new InputException(
          "options",
          (likelihood ? "MCMC" : "The type " + info.id())
              + " does not support "
              + String.join(" or ", refused)
              + ".",
          "Leave that out, or fit a likelihood by maximising it.");
    }
  }
}
