package dev.resight.report.estimates;

import dev.resight.api.CellIndex;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Lists equal estimates once. A variable that makes no difference to a quantity is dropped, and a
 * row that stands for some of a variable's levels names them, as in {@code 2 to 6}.
 */
public final class EqualRows {

  private final Fit fit;
  private final Places places;

  /** Takes the fit whose cells tell which levels its reals stand for. */
  public EqualRows(Fit fit) {
    this.fit = fit;
    places = new Places(fit.study());
  }

  /**
   * Returns the rows to show, by name, each with the variables to show as its place. Numbered rows
   * stay apart.
   */
  public List<Estimate> merged(List<Estimate> rows) {
    return merged(rows, row -> List.of(row.index(), figures(row)));
  }

  /**
   * Also joins a run file's reals that have one design row, for where their numbers are not shown.
   * RMark numbers all the members of its mlogit sets apart.
   */
  public List<Estimate> distinct(List<Estimate> rows) {
    Map<OptionalInt, Object> designs = new HashMap<>();
    for (int i = 0; i < Math.min(fit.reals().size(), fit.design().size()); i++) {
      OptionalInt index = fit.reals().get(i).index();
      if (index.isPresent()) {
        designs.put(index, fit.design().get(i).design());
      }
    }
    return merged(
        rows, row -> List.of(designs.getOrDefault(row.index(), row.index()), figures(row)));
  }

  private List<Estimate> merged(List<Estimate> rows, Function<Estimate, Object> likeness) {
    List<Estimate> merged = new ArrayList<>();
    for (List<Estimate> named : Rows.grouped(rows.stream(), Estimate::parameter).values()) {
      List<Estimate> placed = named.size() == 1 ? named : joined(placed(named), likeness);
      placed.forEach(row -> merged.add(row.toBuilder().at(places.shown(row.at())).build()));
    }
    return merged;
  }

  private List<Estimate> joined(List<Estimate> rows, Function<Estimate, Object> likeness) {
    // Without its ends, the chance of each move would be read as that of moving at all.
    List<String> move =
        fit.wording().transitions().getOrDefault(rows.get(0).parameter(), List.of());
    List<Estimate> joined = rows;
    for (String variable : variables(rows)) {
      joined = move.contains(variable) ? joined : withoutIdle(joined, variable, likeness);
    }
    for (String variable : variables(joined)) {
      joined = spanned(joined, variable, likeness);
    }
    return joined;
  }

  /** Gives each row a level of every variable that another of its name has. */
  private List<Estimate> placed(List<Estimate> rows) {
    List<Estimate> shown =
        rows.stream().map(row -> row.toBuilder().at(places.shown(row.at())).build()).toList();
    List<String> variables = variables(shown);
    List<Estimate> placed = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Estimate row = rows.get(i);
      Map<String, String> at = new LinkedHashMap<>();
      for (String variable : variables) {
        String level = row.at().get(variable);
        at.put(
            variable,
            level != null
                ? level
                : fromCells(row, variable).orElseGet(() -> fromOthers(row, rows, variable)));
      }
      placed.add(row.toBuilder().at(at).build());
    }
    return placed;
  }

  private Optional<String> fromCells(Estimate row, String variable) {
    int position = fit.reals().indexOf(row);
    for (CellIndex index : fit.cells()) {
      if (position >= 0
          && index.variables().contains(variable)
          && index.parameter().equals(row.parameter())) {
        List<String> levels = index.levels(variable);
        int[] codes = index.codes(variable);
        int[] reals = index.reals();
        Set<String> own = new HashSet<>();
        for (int cell = 0; cell < reals.length; cell++) {
          if (reals[cell] == position) {
            own.add(levels.get(codes[cell]));
          }
        }
        return own.isEmpty()
            ? Optional.empty()
            : Optional.of(Places.span(own, new HashSet<>(levels)));
      }
    }
    return Optional.empty();
  }

  private static String fromOthers(Estimate row, List<Estimate> rows, String variable) {
    return rows.stream()
            .anyMatch(
                other ->
                    other.at().containsKey(variable)
                        && other.at().entrySet().containsAll(row.at().entrySet()))
        ? "others"
        : "all";
  }

  /** Drops a variable if rows differ in it alone, and all that do are equal. */
  private static List<Estimate> withoutIdle(
      List<Estimate> rows, String variable, Function<Estimate, Object> likeness) {
    Collection<List<Estimate>> siblings =
        Rows.grouped(rows.stream(), row -> without(row, variable)).values();
    boolean idle =
        siblings.size() < rows.size()
            && siblings.stream()
                .allMatch(same -> same.stream().map(likeness).distinct().count() == 1);
    return !idle
        ? rows
        : siblings.stream()
            .map(same -> same.get(0).toBuilder().at(without(same.get(0), variable)).build())
            .toList();
  }

  /** Joins the equal rows that differ only in one variable. */
  private static List<Estimate> spanned(
      List<Estimate> rows, String variable, Function<Estimate, Object> likeness) {
    Set<String> all = levels(rows, variable);
    List<Estimate> joined = new ArrayList<>();
    for (List<Estimate> same :
        Rows.grouped(rows.stream(), row -> List.of(without(row, variable), likeness.apply(row)))
            .values()) {
      Map<String, String> at = new LinkedHashMap<>(same.get(0).at());
      at.put(variable, Places.span(levels(same, variable), all));
      joined.add(same.get(0).toBuilder().at(at).build());
    }
    return joined;
  }

  /** Equal rows have the same error too, so those that only happen to agree stay apart. */
  private static List<Object> figures(Estimate row) {
    List<Object> figures =
        new ArrayList<>(
            List.of(
                row.status(),
                (float) row.value().orElse(Double.NaN),
                (float) row.standardError().orElse(Double.NaN)));
    row.interval()
        .ifPresent(ends -> figures.add(List.of((float) ends.lower(), (float) ends.upper())));
    if (Rows.isHeadline(row)) {
      // One number of animals for two groups would be read as their total.
      figures.add(row.at());
    }
    return figures;
  }

  private static Set<String> levels(List<Estimate> rows, String variable) {
    return rows.stream()
        .map(row -> row.at().getOrDefault(variable, ""))
        .collect(Collectors.toSet());
  }

  private static Map<String, String> without(Estimate row, String variable) {
    Map<String, String> at = new LinkedHashMap<>(row.at());
    at.remove(variable);
    return at;
  }

  /** Returns the variables that any of the rows has. */
  public static List<String> variables(List<Estimate> rows) {
    return rows.stream().flatMap(row -> row.at().keySet().stream()).distinct().toList();
  }
}
