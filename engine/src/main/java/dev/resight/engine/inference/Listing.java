package dev.resight.engine.inference;

import dev.resight.api.CellIndex;
import dev.resight.api.Estimate;
import dev.resight.api.text.Coding;
import dev.resight.engine.design.AnimalFactor;
import dev.resight.engine.design.CellTable;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Places;
import dev.resight.engine.design.Real;
import dev.resight.spi.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a fit's table of reals: each distinct real once, or once for each level of the
 * animals' factors, with the variables that tell it from the others.
 */
final class Listing {
  private static final int MOST_COMBINATIONS = 200;

  final List<Entry> entries = new ArrayList<>();
  final List<CellIndex> cells = new ArrayList<>();
  private final Design design;
  private final Map<String, Double> values;
  private final Map<Long, Shared> byRow = new HashMap<>();

  /**
   * The last one met for each real, which is its only one unless an explicit design repeats a row.
   */
  private final @Nullable Shared[] byReal;

  Listing(Design design) {
    this(design, Map.of());
  }

  /** Lists the reals at some values of covariates, in place of their means. */
  Listing(Design design, Map<String, Double> covariates) {
    this.design = design;
    this.values = covariates;
    byReal = new Shared[design.layout.reals().size()];
    design.layout.tables().forEach(this::list);
  }

  private void list(String name, List<CellTable> tables) {
    List<Shared> own = new ArrayList<>();
    CellLevels levels = new CellLevels(tables);

    Shared[] ofCell = new Shared[levels.size];
    int next = 0;
    for (CellTable table : tables) {
      for (int cell = 0; cell < table.size(); cell++, next++) {

        Shared shared = byReal[table.real(cell).id()];
        if (shared == null || shared.index != table.index(cell)) {
          shared = byRow.computeIfAbsent(key(table, cell), unused -> new Shared(name));
          byReal[table.real(cell).id()] = shared;
        }
        if (shared.real == null) {
          own.add(shared);
        }
        if (shared.owner.equals(name)) {
          shared.add(table, cell, levels, next);
        }

        ofCell[next] = shared;
      }
    }
    List<Map<String, String>> combinations = combinations(name);
    List<Map<String, String>> places = places(tables.get(0).parameter, own, levels);
    for (int i = 0; i < own.size(); i++) {
      Shared shared = own.get(i);
      Real real = Objects.requireNonNull(shared.real);
      shared.first = entries.size();
      shared.split = !real.row.slopes().isEmpty() || !real.set.isEmpty();
      for (Map<String, String> animal :
          shared.split ? combinations : List.of(Map.<String, String>of())) {
        Map<String, String> at = new LinkedHashMap<>(places.get(i));
        at.putAll(animal);
        entries.add(
            new Entry(
                name, at, real, shared.index, shared.known, shared.groups, chosen(name, animal)));
      }
    }
    cells.add(index(tables.get(0), levels, ofCell, combinations));
  }

  private static long key(CellTable table, int cell) {
    return (long) table.index(cell) << 32 | table.real(cell).id();
  }

  /** Places each row by the variables that are constant within it. */
  private List<Map<String, String>> places(
      Parameter parameter, List<Shared> own, CellLevels levels) {
    List<Map<String, String>> places = new ArrayList<>();
    for (Shared shared : own) {
      Map<String, String> at = levels.levels(shared.constant);
      at.keySet().removeIf(levels::isConstant);
      places.add(at);
    }
    Optional<Set<String>> telling = design.layout.telling(parameter.name());
    if (telling.isEmpty() || parameter.countsAnimals()) {
      Places.dropIncidental(places);
    } else {
      Places.shorten(places, withGroups(telling.get()));
    }
    return places;
  }

  /** A group's name and the grouping variables go together. */
  private Set<String> withGroups(Set<String> modelled) {
    Set<String> telling = new HashSet<>(modelled);
    Set<String> grouping = design.study.groups().get(0).variables().keySet();
    if (telling.contains("group")) {
      telling.addAll(grouping);
    }
    if (grouping.stream().anyMatch(telling::contains)) {
      telling.add("group");
    }
    return telling;
  }

  /**
   * Returns each combination of the factors' levels; past a limit, a factor is held at its first.
   */
  private List<Map<String, String>> combinations(String name) {
    List<Map<String, String>> combinations = List.of(Map.of());
    for (AnimalFactor factor : design.layout.factors(name)) {
      List<String> levels = factor.levels(design.study.size());
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> before : combinations) {
        for (String level :
            combinations.size() > 1 && combinations.size() * levels.size() > MOST_COMBINATIONS
                ? levels.subList(0, 1)
                : levels) {
          Map<String, String> combination = new LinkedHashMap<>(before);
          combination.put(factor.name(), level);
          longer.add(combination);
        }
      }
      combinations = longer.isEmpty() ? combinations : longer;
    }
    return combinations;
  }

  private Map<String, Double> chosen(String name, Map<String, String> levels) {
    Map<String, Double> chosen = new HashMap<>(values);
    for (AnimalFactor factor : design.layout.factors(name)) {
      String level = levels.get(factor.name());
      if (level != null) {
        factor
            .columns()
            .forEach(column -> chosen.put(column.name(), AnimalFactor.value(column, level)));
      }
    }
    return chosen;
  }

  /** Each cell is listed once for each combination of the factors' levels. */
  private static CellIndex index(
      CellTable first, CellLevels levels, Shared[] ofCell, List<Map<String, String>> combinations) {
    int repeats = combinations.size();
    int[] numbers = new int[Math.multiplyExact(ofCell.length, repeats)];
    for (int cell = 0, next = 0; cell < ofCell.length; cell++) {
      for (int i = 0; i < repeats; i++) {
        numbers[next++] = ofCell[cell].first + (ofCell[cell].split ? i : 0);
      }
    }
    CellIndex.Builder index = CellIndex.builder(first.parameter.name(), numbers);
    List<String> designed = new ArrayList<>(List.of("group"));
    designed.addAll(first.cells.factors().keySet());
    for (String variable : designed) {
      Coding coding = levels.codings.get(levels.variables.indexOf(variable));
      if (repeats > 1) {
        Arrays.setAll(numbers, i -> coding.codes()[i / repeats]);
      }
      index.variable(variable, coding.levels(), repeats > 1 ? numbers : coding.codes());
    }
    List<String> covariates = List.copyOf(combinations.get(0).keySet());
    for (String variable : covariates) {
      Coding coding = Coding.of(repeats, i -> combinations.get(i).getOrDefault(variable, ""));
      Arrays.setAll(numbers, i -> coding.codes()[i % repeats]);
      index.variable(variable, coding.levels(), numbers);
    }
    return index.covariates(covariates).build();
  }

  /**
   * One row.
   *
   * @param chosen the covariates that are not at their means
   */
  record Entry(
      String name,
      Map<String, String> at,
      Real real,
      int index,
      double known,
      BitSet groups,
      Map<String, Double> chosen) {
    Estimate.Builder builder() {
      Estimate.Builder builder =
          Estimate.builder(name, real.transform.range()).at(at).minimum(known);
      return index > 0 ? builder.index(index) : builder;
    }
  }

  /** What some cells have in common. */
  private static final class Shared {
    final String owner;
    int[] constant = {};
    final BitSet groups = new BitSet();
    @Nullable Real real;
    int index;
    double known;
    int first;
    boolean split;

    Shared(String owner) {
      this.owner = owner;
    }

    /** Takes a table's cell, and its position among those of all groups. */
    void add(CellTable table, int cell, CellLevels levels, int position) {
      if (real == null) {
        real = table.real(cell);
        index = table.index(cell);

        constant = levels.codes(position);
      }
      levels.retain(constant, position);
      known = Math.max(known, table.cells.known(cell));
      groups.set(table.group);
    }
  }
}
