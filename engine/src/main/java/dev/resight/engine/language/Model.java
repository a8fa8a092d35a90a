package dev.resight.engine.language;

import dev.resight.api.Link;
import dev.resight.api.Problems;
import dev.resight.api.Range;
import dev.resight.api.text.Labels;
import dev.resight.engine.plugins.Plugin;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * One model, with its names checked against a data type. It is also the {@link Options} that the
 * type sees.
 */
public final class Model implements Options {
  private final Plugin plugin;
  private final Map<String, String> options = new LinkedHashMap<>();
  private final Map<String, Clause.Regression> regressions = new HashMap<>();
  private final Map<String, List<Clause.Assignment>> fixes = new HashMap<>();
  private final String given;

  /** Sorts clauses into options, formulas and fixed values. */
  public Model(Plugin plugin, List<Clause> clauses) {
    this.plugin = plugin;
    StringJoiner text = new StringJoiner(" ");
    for (Clause clause : clauses) {
      text.add(clause.text());
    }
    given = text.toString();
    Problems problems = new Problems();
    for (Clause clause : clauses) {
      add(clause, problems);
    }
    problems.throwIfAny();
  }

  private void add(Clause clause, Problems problems) {
    String place = "model term " + clause.text();
    if (clause instanceof Clause.Assignment assignment && assignment.cells().levels().isEmpty()) {
      for (String option : plugin.info().options().keySet()) {
        if (Labels.key(option).equals(Labels.key(clause.name()))) {
          if (options.put(option, assignment.value()) != null) {
            problems.add(
                place,
                "The option " + option + " is given twice.",
                "Keep one, or join the values with | to fit both.");
          }
          return;
        }
      }
    }
    Parameter parameter = plugin.parameter(clause.name()).orElse(null);
    if (parameter == null) {
      List<String> names =
          Stream.concat(
                  plugin.parameters().stream().map(Parameter::name),
                  plugin.info().options().keySet().stream().map(option -> option + "="))
              .toList();
      problems.add(
          place,
          "The type "
              + plugin.info().id()
              + " has no such parameter or option as "
              + clause.name()
              + ".",
          Labels.suggest(clause.name(), names));
    } else if (clause instanceof Clause.Regression regression) {
      if ((regression.formula().isPresent() || regression.link().isPresent())
          && regressions.put(parameter.name(), regression) != null) {
        problems.add(
            place, parameter + " has two formulas.", "Keep one, or join them with | to fit both.");
      }
    } else if (clause instanceof Clause.Assignment fix) {
      double value = Labels.parse(fix.value()).orElse(Double.NaN);
      if (!holds(parameter.range(), value)) {
        problems.add(
            place,
            parameter + " cannot be " + fix.value() + ".",
            "Give " + describe(parameter.range()) + ".");
      }
      List<Clause.Assignment> own =
          fixes.computeIfAbsent(parameter.name(), name -> new ArrayList<>());
      if (own.stream().anyMatch(other -> other.cells().levels().equals(fix.cells().levels()))) {
        problems.add(place, "These cells of " + parameter + " are fixed twice.", "Keep one value.");
      }
      // Fixing every cell comes first, so that chosen cells override it wherever they are written.
      own.add(
          fix.cells().levels().isEmpty() ? 0 : own.size(),
          new Clause.Assignment(parameter.name(), fix.cells(), fix.value()));
    }
  }

  /** Returns whether a value lies in a range. */
  public static boolean holds(Range range, double value) {
    return Double.isFinite(value)
        && (range == Range.UNBOUNDED || (value >= 0 && (range != Range.PROBABILITY || value <= 1)));
  }

  /** Returns a range in words. */
  public static String describe(Range range) {
    return range == Range.UNBOUNDED
        ? "a number"
        : range == Range.PROBABILITY ? "a number from 0 to 1" : "a number of 0 or more";
  }

  public Plugin plugin() {
    return plugin;
  }

  public Map<String, String> options() {
    return options;
  }

  public Optional<Formula> formula(Parameter parameter) {
    return Optional.ofNullable(regressions.get(parameter.name()))
        .flatMap(Clause.Regression::formula);
  }

  public Optional<Link> link(Parameter parameter) {
    return Optional.ofNullable(regressions.get(parameter.name())).flatMap(Clause.Regression::link);
  }

  /** Returns a parameter's fixed values; a later one overrides an earlier. */
  public List<Clause.Assignment> fixes(Parameter parameter) {
    return fixes.getOrDefault(parameter.name(), List.of());
  }

  @Override
  public String alias() {
    return plugin.alias();
  }

  @Override
  public Optional<String> text(String name) {
    return Optional.ofNullable(options.get(name));
  }

  @Override
  public boolean mentions(Parameter parameter) {
    return estimates(parameter) || fixes.containsKey(parameter.name());
  }

  @Override
  public boolean estimates(Parameter parameter) {
    return regressions.containsKey(parameter.name());
  }

  /** Returns the model as it was given. */
  @Override
  public String toString() {
    return given;
  }
}
