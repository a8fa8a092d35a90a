package dev.resight.io.table.log;

import dev.resight.api.CountSeries;
import dev.resight.api.StudyBuilder;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Grouping;
import dev.resight.io.table.column.Remarks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows each group over the occasions: whether it was sampled, and its tallies of animals with no
 * id.
 */
final class Coverage {
  private final Log log;
  private final Frame frame;
  private final Grouping grouping;

  /** A row of each group, which tells its population. */
  private final int[] examples;

  private final BitSet[] sampled;

  Coverage(Log log, Grouping grouping, List<Animal> animals) {
    this.log = log;
    this.grouping = grouping;
    frame = log.frame();
    examples = new int[grouping.size()];
    sampled = Stream.generate(BitSet::new).limit(grouping.size()).toArray(BitSet[]::new);
    for (int row : frame.rows(row -> grouping.find(row) >= 0 && log.populations().of(row) >= 0)) {
      examples[grouping.find(row)] = row;
      add(grouping.find(row), row);
    }
    animals.forEach(animal -> Arrays.stream(animal.rows).forEach(row -> add(animal.group, row)));
    for (int row : frame.rows(row -> log.events().of(row) == Event.SURVEY)) {
      groupsOf(row).forEach(group -> add(group, row));
    }
  }

  /** A survey with no group is one of every group of its population. */
  private IntStream groupsOf(int row) {
    return grouping.isGiven(row)
        ? IntStream.of(grouping.find(row)).filter(group -> group >= 0)
        : IntStream.range(0, examples.length)
            .filter(group -> log.populations().of(examples[group]) == log.populations().of(row));
  }

  private void add(int group, int row) {
    if (log.events().isSurvey(row)) {
      sampled[group].set(log.timeline().occasion(row));
    }
  }

  /** Warns of groups that have no row on some of their population's occasions. */
  void checkSampled() {
    // An occasion that no group has is a gap in the log, which the timeline reports.
    Map<Integer, BitSet> byPopulation = new HashMap<>();
    for (int group = 0; group < sampled.length; group++) {
      byPopulation
          .computeIfAbsent(log.populations().of(examples[group]), unused -> new BitSet())
          .or(sampled[group]);
    }
    List<String> gaps =
        gaps(
            sampled,
            group ->
                byPopulation
                    .getOrDefault(log.populations().of(examples[group]), new BitSet())
                    .stream());
    if (!gaps.isEmpty()) {
      List<String> names = new ArrayList<>(frame.options().per());
      names.addAll(
          frame.options().groupBy().isEmpty() ? List.of("group") : frame.options().groupBy());
      frame.warn(
          "group-not-sampled",
          "There is no row for "
              + Remarks.few(gaps, 3)
              + ". They were taken as sampled with nothing seen. If each group has occasions of its"
              + " own, give --per "
              + String.join(",", names)
              + ".");
    }
  }

  /** Describes the occasions that each group should have and lacks. */
  private List<String> gaps(BitSet[] filled, IntFunction<IntStream> expected) {
    List<String> gaps = new ArrayList<>();
    for (int group = 0; group < filled.length; group++) {
      BitSet own = filled[group];
      List<Integer> lacking =
          expected.apply(group).filter(t -> !own.get(t)).mapToObj(t -> t + 1).toList();
      if (!lacking.isEmpty()) {
        gaps.add(
            (filled.length > 1 ? "group " + grouping.name(group) + " on " : "")
                + "occasion "
                + Remarks.few(lacking, 4));
      }
    }
    return gaps;
  }

  /** Adds the series of one kind of tally, if the log has any. */
  void tally(StudyBuilder study, Event kind, String name) {
    if (!log.events().has(kind)) {
      return;
    }
    double[][] totals = new double[grouping.size()][log.timeline().size()];
    BitSet[] told = Stream.generate(BitSet::new).limit(grouping.size()).toArray(BitSet[]::new);
    for (int group = 0; group < totals.length; group++) {
      Arrays.fill(totals[group], Double.NaN);
      for (int occasion : log.surveyed(examples[group])) {
        totals[group][occasion] = 0;
      }
    }
    for (int row = 0; row < frame.size(); row++) {
      int occasion = log.timeline().occasion(row);
      if (log.events().of(row) == kind) {
        totals[grouping.of(row)][occasion] +=
            log.count(row) == RowCounts.MISSING ? Double.NaN : log.count(row);
        told[grouping.of(row)].set(occasion);
      } else if (log.events().of(row) == Event.SURVEY) {
        groupsOf(row).forEach(group -> told[group].set(occasion));
      }
    }
    List<String> gaps = gaps(told, group -> Arrays.stream(log.surveyed(examples[group])));
    if (kind == Event.UNMARKED && !gaps.isEmpty()) {
      frame.warn(
          "count-assumed",
          "There is no row of unmarked animals for "
              + Remarks.few(gaps, 3)
              + ", so none were taken to be seen. If they were not counted, add such a row with the"
              + " count NA.");
    }
    for (int group = 0; group < totals.length; group++) {
      study.counts(
          CountSeries.builder(name, totals[group]).group(group).place(frame.source()).build());
    }
  }
}
