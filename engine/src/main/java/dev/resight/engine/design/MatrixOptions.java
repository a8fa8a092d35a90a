package dev.resight.engine.design;

import dev.resight.api.IndexMatrix;
import dev.resight.api.InputException;
import dev.resight.api.MatrixModel;
import dev.resight.engine.language.Clause;
import dev.resight.engine.language.Model;
import dev.resight.engine.language.ModelParser;
import dev.resight.engine.plugins.Plugin;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a data type is told of a model that is given as matrices. */
public final class MatrixOptions implements Options {
  private final Model options;
  private final MatrixModel model;
  private final Optional<Map<String, String>> replay;

  public MatrixOptions(Plugin plugin, MatrixModel model, Optional<Map<String, String>> replay) {
    List<List<Clause>> parsed = ModelParser.parse(model.options(), "options");
    options = new Model(plugin, parsed.get(0));
    if (parsed.size() > 1 || plugin.parameters().stream().anyMatch(options::mentions)) {
      throw new InputException(
          "options " + model.options(),
          "A model given as matrices takes no formulas, fixed values or alternatives there.",
          "Put them in its rows.");
    }
    this.model = model;
    this.replay = replay;
  }

  public MatrixModel model() {
    return model;
  }

  public Plugin plugin() {
    return options.plugin();
  }

  /** Returns a parameter's matrices, in order of session. */
  List<IndexMatrix> matrices(Parameter parameter) {
    return model.indexMatrices().stream()
        .filter(
            matrix ->
                plugin()
                    .parameter(matrix.parameter())
                    .map(Parameter::name)
                    .orElse("")
                    .equals(parameter.name()))
        .sorted(Comparator.comparingInt(IndexMatrix::session))
        .toList();
  }

  @Override
  public String alias() {
    return options.alias();
  }

  @Override
  public Optional<String> text(String name) {
    return options.text(name);
  }

  @Override
  public boolean mentions(Parameter parameter) {
    return !matrices(parameter).isEmpty();
  }

  @Override
  public boolean estimates(Parameter parameter) {
    return matrices(parameter).stream()
        .flatMapToInt(matrix -> Arrays.stream(matrix.indices()))
        .anyMatch(
            index ->
                index < 1
                    || index > model.reals().size()
                    || model.reals().get(index - 1).fixed().isEmpty());
  }

  @Override
  public Optional<Map<String, String>> replay() {
    return replay;
  }
}
