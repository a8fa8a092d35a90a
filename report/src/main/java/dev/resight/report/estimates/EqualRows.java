package dev.resight.report.estimates;

import dev.resight.api.CellIndex;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.text.Labels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lists equal estimates once. A variable that makes no difference to a quantity is dropped, and a
 * row that stands for some of a variable's levels names them, as in {@code 2 to 6}.
 */
public final class EqualRows {
  private static final int MOST_NAMED = 4;
  private final Fit fit;
  private final Places places;

  /** Takes the fit whose cells tell which levels its reals stand for. */
  public EqualRows(Fit fit) {
    this.fit = fit;
    places = new Places(fit.study());
  }

  /** Returns the rows to show, by name, each with the variables to show as its place. */
  public List<Estimate> merged(List<Estimate> rows) {
    List<Estimate> merged = new ArrayList<>();
    for (List<Estimate> named : Rows.grouped(rows.stream(), Estimate::parameter).values()) {
      List<Estimate> placed = named.size() == 1 ? named : placed(named);
      for (String variable : variables(placed)) {
        placed = named.size() == 1 ? placed : merged(placed, variable);
      }
      placed.forEach(row -> merged.add(row.toBuilder().at(places.shown(row.at())).build()));
    }
    return merged;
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
        return own.isEmpty() ? Optional.empty() : Optional.of(span(own, new HashSet<>(levels)));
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

  /** Joins the equal rows that differ only in one variable. Numbered rows stay apart. */
  private static List<Estimate> merged(List<Estimate> rows, String variable) {
    Collection<List<Estimate>> equal =
        Rows.grouped(rows.stream(), row -> List.of(without(row, variable), figures(row))).values();
    Map<Map<String, String>, List<Estimate>> siblings =
        Rows.grouped(rows.stream(), row -> without(row, variable));
    if (equal.size() == rows.size()) {
      return rows;
    }
    Set<String> all = levels(rows, variable);
    boolean idle =
        equal.size() == siblings.size()
            && equal.stream().allMatch(same -> levels(same, variable).equals(all));
    List<Estimate> merged = new ArrayList<>();
    for (List<Estimate> same : equal) {
      Map<String, String> at = new LinkedHashMap<>(same.get(0).at());
      at.put(variable, span(levels(same, variable), all));
      merged.add(same.get(0).toBuilder().at(idle ? without(same.get(0), variable) : at).build());
    }
    return merged;
  }

  /** Equal rows have the same error too, so those that only happen to agree stay apart. */
  private static List<Object> figures(Estimate row) {
    List<Object> figures =
        new ArrayList<>(
            List.of(
                row.status(),
                row.index(),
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

  private static String span(Set<String> own, Set<String> all) {
    if (own.size() == 1 || own.equals(all)) {
      return own.size() == 1 ? own.iterator().next() : "all";
    }
    List<String> order = Labels.sorted(all);
    List<String> levels = Labels.sorted(own);
    List<String> runs = new ArrayList<>();
    for (int from = 0, to = 0; from < levels.size(); from = ++to) {
      int start = order.indexOf(levels.get(from));
      while (to + 1 < levels.size()
          && Labels.parse(levels.get(to + 1)).isPresent()
          && order.get(start + to + 1 - from).equals(levels.get(to + 1))) {
        to++;
      }
      runs.addAll(
          to - from > 1
              ? List.of(levels.get(from) + " to " + levels.get(to))
              : levels.subList(from, to + 1));
    }
    return runs.size() > MOST_NAMED
        ? String.join(", ", runs.subList(0, MOST_NAMED - 1)) + " and more"
        : String.join(", ", runs);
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
