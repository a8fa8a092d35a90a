package dev.resight.api;

import dev.resight.api.text.Coding;
import dev.resight.api.text.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which real estimate each cell of a parameter has: what matches estimates across models. */
public final class CellIndex {
  private final String parameter;
  private final List<String> variables;
  private final List<Column> columns;
  private final int cells;
  private final int[] realRuns;
  private final List<String> covariates;

  /** One variable's levels, and the {@link Runs} of the cells' positions among them. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Column(List<String> levels, int[] runs) {}

  private CellIndex(Builder builder) {
    parameter = builder.parameter;
    variables = builder.variables;
    columns = List.copyOf(builder.columns);
    cells = builder.cells;
    realRuns = builder.realRuns;
    covariates = builder.covariates;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(
      String parameter, List<String> variables, String[][] levels, int[] reals) {
    return new Builder(parameter).variables(variables).levels(levels).reals(reals);
  }

  /**
   * Returns a builder for cells whose variables are given one by one, with {@link
   * Builder#variable}.
   */
  public static Builder builder(String parameter, int[] reals) {
    Builder builder = new Builder(parameter).reals(reals);
    builder.cells = reals.length;
    return builder;
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(parameter);
    builder.variables = variables;
    builder.columns.addAll(columns);
    builder.cells = cells;
    builder.realRuns = realRuns;
    builder.covariates = covariates;
    return builder;
  }

  /** Returns the parameter. */
  public String parameter() {
    return parameter;
  }

  /** Returns the number of cells. */
  public int size() {
    return (int) Runs.count(realRuns);
  }

  /** Returns the factors that identify a cell. */
  public List<String> variables() {
    return variables;
  }

  /**
   * Returns each cell's level of each variable. A long study has very many cells, for which {@link
   * #levels(String)} and {@link #codes} take far less memory.
   */
  public String[][] levels() {
    String[][] levels = new String[cells][columns.size()];
    for (int v = 0; v < columns.size(); v++) {
      int[] codes = Runs.expand(columns.get(v).runs());
      for (int cell = 0; cell < cells; cell++) {
        levels[cell][v] = columns.get(v).levels().get(codes[cell]);
      }
    }
    return levels;
  }

  /**
   * Returns one variable's distinct levels.
   *
   * @throws IllegalArgumentException if it is not one of {@link #variables()}
   */
  public List<String> levels(String variable) {
    return column(variable).levels();
  }

  /** Returns each cell's position in a variable's {@link #levels(String)}, from 0. */
  public int[] codes(String variable) {
    return Runs.expand(column(variable).runs());
  }

  private Column column(String variable) {
    int position = variables.indexOf(variable);
    if (position < 0) {
      throw new IllegalArgumentException(
          "The cells of " + parameter + " have " + variables + ", and no " + variable + ".");
    }
    return position < columns.size()
        ? columns.get(position)
        : new Column(List.of(""), Runs.of(new int[cells]));
  }

  /** Returns each cell's position in {@link Fit#reals()}, from 0. */
  public int[] reals() {
    return Runs.expand(realRuns);
  }

  /** Returns those of the variables that are animals' factors, not design variables. */
  public List<String> covariates() {
    return covariates;
  }

  private Object[] parts() {
    return new Object[] {parameter, variables, levels(), reals(), covariates};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof CellIndex that && Arrays.deepEquals(parts(), that.parts()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(parameter, variables, Arrays.hashCode(realRuns));
  }

  @Override
  public String toString() {
    return "CellIndex" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link CellIndex}. Not safe to share between threads. */
  public static final class Builder {
    private String parameter;
    private List<String> variables = List.of();
    private final List<Column> columns = new ArrayList<>();
    private int cells;
    private int[] realRuns = {};
    private List<String> covariates = List.of();

    private Builder(String parameter) {
      this.parameter = Objects.requireNonNull(parameter);
    }

    /** Sets {@link CellIndex#parameter()}. */
    public Builder parameter(String parameter) {
      this.parameter = Objects.requireNonNull(parameter);
      return this;
    }

    /** Sets {@link CellIndex#variables()}. */
    public Builder variables(List<String> variables) {
      this.variables = List.copyOf(variables);
      return this;
    }

    /**
     * Sets {@link CellIndex#levels()}. A cell that has fewer than the others is given empty ones.
     */
    public Builder levels(String[][] levels) {
      cells = levels.length;
      columns.clear();
      for (int v = 0, most = Arrays.stream(levels).mapToInt(own -> own.length).max().orElse(0);
          v < most;
          v++) {
        int variable = v;
        Coding coding =
            Coding.of(cells, cell -> variable < levels[cell].length ? levels[cell][variable] : "");
        columns.add(new Column(coding.levels(), Runs.of(coding.codes())));
      }
      return this;
    }

    /**
     * Adds a variable, with its distinct levels and each cell's position among them.
     *
     * @throws IllegalArgumentException unless each cell has a position among the levels
     */
    public Builder variable(String name, List<String> levels, int[] codes) {
      boolean valid = codes.length == cells;
      for (int code : codes) {
        valid &= code >= 0 && code < levels.size();
      }
      if (!valid) {
        throw new IllegalArgumentException(
            "Each of the " + cells + " cells needs a position among the levels of " + name + ".");
      }
      variables = Stream.concat(variables.stream(), Stream.of(name)).toList();
      columns.add(new Column(List.copyOf(levels), Runs.of(codes)));
      return this;
    }

    /** Sets {@link CellIndex#reals()}. */
    public Builder reals(int... reals) {
      realRuns = Runs.of(reals);
      return this;
    }

    /** Sets {@link CellIndex#covariates()}. */
    public Builder covariates(List<String> covariates) {
      this.covariates = List.copyOf(covariates);
      return this;
    }

    /** Returns the finished value. */
    public CellIndex build() {
      return new CellIndex(this);
    }
  }
}
