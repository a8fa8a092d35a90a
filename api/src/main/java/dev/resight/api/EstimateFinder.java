package dev.resight.api;

import dev.resight.api.text.Labels;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds one estimate of a fit or of a set's averages by its place, and tells a row's session. */
final class EstimateFinder {
  private static final String SESSION = "session";
  private static final int LISTED = 20;

  private final List<Fit> fits;
  private final List<Estimate> rows;

  /** Takes the rows to choose from, and the fits of one study that they come from. */
  EstimateFinder(List<Fit> fits, List<Estimate> rows) {
    this.fits = fits;
    this.rows = rows;
  }

  static EstimateFinder of(Fit fit) {
    return new EstimateFinder(
        List.of(fit), Stream.concat(fit.reals().stream(), fit.derived().stream()).toList());
  }

  Estimate find(String name, Map<String, ?> place) {
    Map<String, String> at = new TreeMap<>();
    place.forEach(
        (variable, level) ->
            at.put(
                variable,
                level instanceof Double number ? Labels.number(number) : String.valueOf(level)));
    String label = Estimate.builder(name, Range.UNBOUNDED).at(at).build().label();
    List<Estimate> named = rows.stream().filter(row -> row.parameter().equals(name)).toList();
    if (named.isEmpty()) {
      throw new InputException(
          label,
          "There is no estimate named " + name + ".",
          rows.isEmpty()
              ? "Nothing was estimated; see the warnings."
              : Labels.suggest(name, rows.stream().map(Estimate::parameter).distinct().toList()));
    }
    List<Estimate> found = named.stream().filter(row -> row.at().equals(at)).toList();
    if (found.isEmpty()) {
      at.forEach((variable, level) -> requireKnown(label, variable, level));
      found = named.stream().filter(row -> agrees(row, at)).toList();
    }
    if (found.size() > 1) {
      found = closest(found, at);
    }
    if (found.size() != 1) {
      throw new InputException(
          label,
          "It matches " + found.size() + " estimates.",
          "Give the place of one: "
              + named.stream().limit(LISTED).map(Estimate::label).collect(Collectors.joining("; "))
              + (named.size() > LISTED ? "; and more." : "."));
    }
    return found.get(0);
  }

  /** A row that does not name a variable serves all its levels. */
  private static boolean agrees(Estimate row, Map<String, String> at) {
    return at.entrySet().stream()
        .allMatch(
            level ->
                row.at().getOrDefault(level.getKey(), level.getValue()).equals(level.getValue()));
  }

  /** A row for the very place comes before one that serves the rest, if the place is whole. */
  private static List<Estimate> closest(List<Estimate> found, Map<String, String> at) {
    int most = found.stream().mapToInt(row -> row.at().size()).max().orElse(0);
    return found.stream().allMatch(row -> at.keySet().containsAll(row.at().keySet()))
        ? found.stream().filter(row -> row.at().size() == most).toList()
        : found;
  }

  private void requireKnown(String label, String variable, String level) {
    Map<String, Set<String>> levels = levels();
    Set<String> known = levels.get(variable);
    if (known == null) {
      throw new InputException(
          label,
          "There is no variable " + variable + ".",
          Labels.suggest(variable, levels.keySet()));
    }
    if (!known.contains(level)) {
      throw new InputException(
          label, "There is no " + variable + " " + level + ".", Labels.suggest(level, known));
    }
  }

  Optional<String> session(Estimate row) {
    if (row.at().containsKey(SESSION) || hasSessions()) {
      return Optional.ofNullable(row.at().get(SESSION));
    }
    Set<String> sessions = levels().getOrDefault(SESSION, Set.of());
    return sessions.size() == 1 ? sessions.stream().findFirst() : Optional.empty();
  }

  private boolean hasSessions() {
    return fits.stream().anyMatch(fit -> fit.study().sessions().size() > 1);
  }

  /** Returns the levels of variables, with those that rows leave out for having only one. */
  private Map<String, Set<String>> levels() {
    Map<String, Set<String>> levels = new LinkedHashMap<>();
    BiConsumer<String, String> add =
        (variable, level) ->
            levels.computeIfAbsent(variable, unused -> new LinkedHashSet<>()).add(level);
    rows.forEach(row -> row.at().forEach(add));
    for (Fit fit : fits) {
      for (Group group : fit.study().groups()) {
        add.accept("group", group.name());
        group.variables().forEach(add);
      }
      for (CellIndex cells : fit.cells()) {
        for (String variable : cells.variables()) {
          cells.levels(variable).forEach(level -> add.accept(variable, level));
        }
      }
    }
    if (!levels.containsKey(SESSION) && !fits.isEmpty() && !hasSessions()) {
      add.accept(SESSION, Labels.number(fits.get(0).study().beginTime()));
    }
    return levels;
  }
}
