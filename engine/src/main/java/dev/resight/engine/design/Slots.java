package dev.resight.engine.design;

import dev.resight.api.Link;
import dev.resight.spi.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The reals of one group, in the order in which they are computed: those that are the same for all
 * animals, then runs that share their slopes and their link, so that one exponential serves a whole
 * run.
 */
public final class Slots {
  public final List<Real> reals = new ArrayList<>();
  public final List<Run> runs = new ArrayList<>();

  /** The slots of each multinomial-logit set. */
  public final List<int[]> sets = new ArrayList<>();

  public final List<Remainder> remainders = new ArrayList<>();

  /** The number of slots that do not vary. */
  public final int shared;

  private final Map<String, int[]> ofCells = new HashMap<>();
  private final Map<Real, Integer> slotOf = new HashMap<>();

  Slots(Layout layout, int group) {
    Set<Real> own = new LinkedHashSet<>();
    BitSet met = new BitSet();
    for (List<CellTable> tables : layout.tables().values()) {
      CellTable cells = tables.get(group);
      for (int cell = 0; cell < cells.size(); cell++) {
        if (!met.get(cells.real(cell).id())) {
          met.set(cells.real(cell).id());
          own.add(cells.real(cell));
          own.addAll(layout.set(cells.real(cell)));
        }
      }
    }
    Map<Row, Map<Kind, List<Real>>> varying = new LinkedHashMap<>();
    for (Real real : own) {
      Row slopes = real.row.slopes();
      if (real.isFixed()
          || (slopes.isEmpty()
              && layout.set(real).stream().allMatch(member -> member.row.slopes().isEmpty()))) {
        reals.add(real);
      } else {
        varying
            .computeIfAbsent(slopes, unused -> new TreeMap<>())
            .computeIfAbsent(Kind.of(real.transform), unused -> new ArrayList<>())
            .add(real);
      }
    }
    shared = reals.size();
    varying.forEach(
        (slopes, kinds) ->
            kinds.forEach(
                (kind, members) -> {
                  runs.add(new Run(reals.size(), reals.size() + members.size(), slopes, kind));
                  reals.addAll(members);
                }));
    for (Real real : reals) {
      slotOf.put(real, slotOf.size());
    }
    for (Real real : reals) {
      if (!real.set.isEmpty() && layout.set(real).get(0).equals(real)) {
        sets.add(layout.set(real).stream().mapToInt(this::of).toArray());
      }
    }
    layout
        .tables()
        .forEach(
            (name, tables) -> {
              int[] slots = new int[tables.get(group).size()];
              Arrays.setAll(slots, cell -> of(tables.get(group).real(cell)));
              ofCells.put(name, slots);
              remainders.addAll(Remainder.of(layout, tables.get(group), slots));
            });
  }

  private int of(Real real) {
    return Objects.requireNonNull(slotOf.get(real));
  }

  /** Returns the slot of each of a parameter's cells. */
  public int[] of(Parameter parameter) {
    return ofCells.getOrDefault(parameter.name(), new int[0]).clone();
  }

  /**
   * Slots {@code from} up to but not {@code to}, whose linear predictors differ by the same amounts
   * for every animal.
   */
  public record Run(int from, int to, Row slopes, Kind kind) {}

  /** How a run's link is computed. */
  public enum Kind {
    LOGIT,
    LOG,
    OTHER;

    static Kind of(Transform transform) {
      return transform.offset() != 0 || transform.isBent()
          ? OTHER
          : transform.link() == Link.LOGIT ? LOGIT : transform.link() == Link.LOG ? LOG : OTHER;
    }
  }
}
