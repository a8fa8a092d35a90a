package dev.resight.io.inp;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the blocks that stand in place of histories, one for each group, and turns them into
 * records.
 */
final class Blocks {
  private static final String NESTS = "nest survival";
  private static final String RECOVERIES = "recovery matrix";
  private static final String FATES = "known fate";

  private record Block(String kind, int group, Statement header, List<Statement> rows) {}

  private final Lines lines;
  private final Records records;
  private final List<Block> blocks = new ArrayList<>();
  private int groups;

  Blocks(Lines lines, Records records) {
    this.lines = lines;
    this.records = records;
  }

  /** Starts a block, if the name is that of one. */
  boolean begin(String name, int group, Statement header) {
    Optional<String> kind =
        Stream.of(NESTS, RECOVERIES, FATES)
            .filter(known -> Labels.key(known).equals(Labels.key(name)))
            .findFirst();
    if (kind.isEmpty()) {
      return false;
    }
    if (group < 1
        || group > Limits.GROUPS
        || records.size() > 0
        || blocks.stream()
            .anyMatch(
                block ->
                    !block.kind().equals(kind.get()) || (block.group() == group && !hasNests()))) {
      throw new InputException(
          lines.place(header),
          Source.quote(header.text()) + " does not fit with the rest of the file.",
          "Give one block for each group, numbered from 1, all of one kind and with no records"
              + " before them.");
    }
    groups = Math.max(groups, group);
    return blocks.add(new Block(kind.get(), group, header, new ArrayList<>()));
  }

  /** Takes a row, if a block has begun. */
  boolean add(Statement row) {
    return !blocks.isEmpty() && blocks.get(blocks.size() - 1).rows().add(row);
  }

  boolean hasNests() {
    return !blocks.isEmpty() && blocks.get(0).kind().equals(NESTS);
  }

  /** Adds the records, each with a frequency for every group, and declares how many those are. */
  void finish(Declarations declared, ReadOptions options) {
    if (blocks.isEmpty()) {
      return;
    }
    int named = options.groups().isEmpty() ? declared.number("groups") : options.groups().size();
    if (named > 0 && named < groups) {
      throw new InputException(
          lines.source.name(),
          "It has a block for group " + groups + ", but " + named + " groups are named.",
          "Name them all.");
    }
    groups = Math.max(groups, named);
    declared.settings.putIfAbsent("groups", Integer.toString(groups));
    for (Block block : blocks) {
      switch (block.kind()) {
        case NESTS -> block.rows().forEach(row -> nest(block, row));
        case RECOVERIES -> recoveries(block);
        default -> fates(block);
      }
    }
    lines.problems.throwIfAny();
    if (hasNests()) {
      records.histories.leaveTyposToType();
      declared.season(options.occasions().orElse(declared.number("occasions")));
    }
  }

  private void record(
      Block block, Statement row, String history, String frequency, List<String> covariates) {
    List<String> words = new ArrayList<>(Collections.nCopies(groups + 1, "0"));
    words.set(0, history);
    words.set(block.group(), frequency);
    words.addAll(covariates);
    records.add(
        new Statement(
            row.text(), words, row.line(), true, block.kind().equals(NESTS) ? row.tag() : ""));
  }

  private static int[] wholes(List<String> words) {
    return words.stream()
        .mapToDouble(Decimals::parse)
        .mapToInt(number -> number == (int) number ? (int) number : -1)
        .toArray();
  }

  private void nest(Block block, Statement row) {
    List<String> words = row.words();
    int[] visits = wholes(words.subList(0, Math.min(4, words.size())));
    if (words.size() < 5 || Arrays.stream(visits).anyMatch(number -> number < 0) || visits[3] > 1) {
      lines.problem(
          row,
          Source.quote(row.text()) + " is not a nest's record.",
          "Give the days on which it was found, last alive and last checked, 1 if it failed or else"
              + " 0, and a frequency.");
    } else {
      record(
          block,
          row,
          Arrays.stream(visits).mapToObj(Integer::toString).collect(Collectors.joining(",")),
          words.get(4),
          words.subList(5, words.size()));
    }
  }

  /**
   * Returns a block's numbers; or none, with a problem, unless it has these rows of these widths.
   */
  private int[][] table(Block block, int rows, IntUnaryOperator width, String remedy) {
    int[][] table = block.rows().stream().map(row -> wholes(row.words())).toArray(int[][]::new);
    for (int i = 0; i < Math.min(rows, table.length); i++) {
      if (table[i].length != width.applyAsInt(i)
          || Arrays.stream(table[i]).anyMatch(number -> number < 0)) {
        lines.problem(
            block.rows().get(i),
            Source.quote(block.rows().get(i).text())
                + " is not "
                + width.applyAsInt(i)
                + " counts.",
            remedy);
        return new int[0][];
      }
    }
    if (table.length != rows || rows == 0 || rows > Limits.OCCASIONS) {
      lines.problem(block.header(), "The block has " + table.length + " rows.", remedy);
      return new int[0][];
    }
    return table;
  }

  /** Adds animals that are alive on a run of occasions, and perhaps die in an interval. */
  private void animals(
      Block block, int row, int occasions, int from, int to, int death, long number) {
    StringBuilder history = new StringBuilder();
    for (int t = 0; t < occasions; t++) {
      history.append(t >= from && t <= to ? '1' : '0').append(t == death ? '1' : '0');
    }
    if (number > 0) {
      record(block, block.rows().get(row), history.toString(), Long.toString(number), List.of());
    }
  }

  private void recoveries(Block block) {
    int occasions = block.rows().isEmpty() ? 0 : block.rows().get(0).words().size();
    int[][] table =
        table(
            block,
            occasions + 1,
            row -> row == occasions ? occasions : occasions - row,
            "Give each cohort's recoveries from its own interval to the last, and then the numbers"
                + " marked; end each row with a semicolon.");
    for (int cohort = 0; cohort < table.length - 1; cohort++) {
      long left = table[occasions][cohort];
      for (int t = cohort; t < occasions; t++) {
        animals(block, cohort, occasions, cohort, cohort, t, table[cohort][t - cohort]);
        left -= table[cohort][t - cohort];
      }
      if (left < 0) {
        lines.problem(
            block.rows().get(cohort),
            "It has more recoveries than the " + table[occasions][cohort] + " animals marked.",
            "Put the numbers marked in the last row.");
      }
      animals(block, cohort, occasions, cohort, cohort, -1, left);
    }
  }

  /**
   * Survivors stay at risk where the numbers allow. Which of them die or are censored does not
   * change the likelihood.
   */
  private void fates(Block block) {
    int[][] table =
        table(
            block,
            block.rows().size(),
            row -> 2,
            "Give the animals at risk and the deaths of each interval, and a semicolon.");
    long[] byEntry = new long[table.length];
    for (int t = 0; t <= table.length; t++) {
      long entering = (t < table.length ? table[t][0] : 0) - Arrays.stream(byEntry).sum();
      leave(block, byEntry, t - 1, -1, -entering);
      if (t < table.length) {
        byEntry[t] = Math.max(0, entering);
        leave(block, byEntry, t, t, table[t][1]);
        if (table[t][1] > table[t][0]) {
          lines.problem(
              block.rows().get(t),
              "It has more deaths than animals at risk.",
              "Give those at risk first.");
        }
      }
    }
  }

  private void leave(Block block, long[] byEntry, int last, int death, long number) {
    long left = number;
    for (int entry = 0; entry <= last && left > 0; entry++) {
      long taken = Math.min(left, byEntry[entry]);
      animals(block, last, byEntry.length, entry, last, death, taken);
      byEntry[entry] -= taken;
      left -= taken;
    }
  }
}
