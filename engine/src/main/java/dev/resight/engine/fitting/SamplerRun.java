package dev.resight.engine.fitting;

import dev.resight.api.FitOptions;
import dev.resight.api.InputException;
import dev.resight.api.McmcOptions;
import dev.resight.api.Study;
import dev.resight.engine.design.SamplerDesign;
import dev.resight.engine.language.Model;
import dev.resight.engine.work.Workers;
import dev.resight.optim.probability.Variates;
import dev.resight.spi.Cells;
import dev.resight.spi.DesignMatrix;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sampling;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/** What the engine lends a sampler for one fit. */
final class SamplerRun implements Sampling {
  private final Study study;
  private final Model model;
  private final FitOptions options;
  private final Workers workers;
  private final Map<String, String> terms = Collections.synchronizedMap(new HashMap<>());

  SamplerRun(Study study, Model model, FitOptions options, Workers workers) {
    this.study = study;
    this.model = model;
    this.options = options;
    this.workers = workers;
  }

  /**
   * Returns the model with its defaults written out, and refuses one that names a parameter that
   * the sampler did not use.
   */
  String text() {
    StringJoiner text = new StringJoiner(" ");
    model.options().forEach((name, value) -> text.add(name + "=" + value));
    for (Parameter parameter : model.plugin().parameters()) {
      if (terms.containsKey(parameter.name())) {
        text.add(terms.get(parameter.name()));
      } else if (model.mentions(parameter)) {
        throw new InputException(
            "model " + model,
            parameter + " does not apply to these data and options.",
            "Leave it out.");
      }
    }
    return text.toString();
  }

  @Override
  public Options options() {
    return model;
  }

  @Override
  public McmcOptions mcmc() {
    return options.mcmc().orElseGet(() -> McmcOptions.builder().build());
  }

  @Override
  public double level() {
    return options.level();
  }

  @Override
  public Set<String> variables(Parameter parameter) {
    return SamplerDesign.variables(study, model, parameter);
  }

  @Override
  public DesignMatrix design(Parameter parameter, Cells cells) {
    SamplerDesign design = new SamplerDesign(study, model, parameter, cells);
    terms.put(parameter.name(), design.text());
    return design;
  }

  @Override
  public RandomGenerator random(int stream) {
    return Variates.stream(workers.seed(), 1, stream);
  }

  @Override
  public void parallel(int count, IntConsumer task) {
    workers.run(count, (index, lane) -> task.accept(index));
  }

  @Override
  public void progress(String task, long done, long total) {
    workers.progress(task, done, total);
  }

  @Override
  public void checkCancelled() {
    workers.checkCancelled();
  }
}
