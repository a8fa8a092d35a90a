package dev.resight.io.table.column;

import dev.resight.api.text.Decimals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Reads a column that says whether the animal died on capture, and finds others that may. */
public final class Deaths {
  private static final Pattern HEADING = Pattern.compile(".*(dead|died|death|mort).*");
  private static final Pattern WORDS =
      Pattern.compile(
          "(?i)((found|trap) )?(dead|died|death|killed|euthani[sz]ed|mortality)"
              + "( (in|on|at|during) [^,']*)?");

  private static final Pattern DIED =
      Pattern.compile("(?i)1([.,]0+)?|true|yes|mortality|fail(ed|ure)?");
  private static final Pattern LIVED =
      Pattern.compile(
          "(?i)0([.,]0+)?|false|no|a?live|survived|censor(ed)?|success(ful)?|fledged|hatched");

  private Deaths() {}

  /**
   * Returns the rows that say yes, or that hold one of the user's words for dead. A column with a
   * looser name than dead must hold nothing but yes and no.
   */
  public static BitSet read(Frame frame) {
    BitSet dead = new BitSet();
    for (int column : frame.candidates(Role.DEAD)) {
      Set<String> coded = coded(frame, column);
      ToIntFunction<String> answer =
          coded.isEmpty() ? Deaths::answer : cell -> coded.contains(cell) ? 1 : 0;
      int[] odd =
          frame.rows(row -> !frame.isOther(row) && answer.applyAsInt(frame.cell(row, column)) < 0);
      if (odd.length > 0
          && !frame.options().columns().containsKey("dead")
          && Role.DEAD.strength(frame.name(column)) < 2) {
        continue;
      }
      frame.take(column, "dead");
      for (int row : odd) {
        frame.problem(
            row,
            column,
            "which is neither yes nor no.",
            "List the words that mean dead with --code dead=A,B; or give --column dead= with no"
                + " name if the column is something else.");
      }
      Arrays.stream(frame.rows(row -> answer.applyAsInt(frame.cell(row, column)) > 0))
          .forEach(dead::set);
    }
    return dead;
  }

  /** Returns the rows whose fate is a death, or a nest's failure. Every row must have one. */
  public static BitSet fates(Frame frame, int column) {
    Set<String> coded = coded(frame, column);
    BitSet dead = new BitSet();
    for (int row = 0; row < frame.size(); row++) {
      String cell = frame.cell(row, column);
      dead.set(
          row,
          coded.isEmpty() ? isSpelt(cell) || DIED.matcher(cell).matches() : coded.contains(cell));
      if (Decimals.isGap(cell)
          || (coded.isEmpty() && !dead.get(row) && !LIVED.matcher(cell).matches())) {
        frame.problem(
            row,
            column,
            "which is no fate.",
            "Write 1 or dead for a death or a failure, and 0, alive or censored otherwise; or list"
                + " the words that mean dead with --code dead=A,B.");
      }
    }
    return dead;
  }

  /** Returns the user's words for dead that a column has. */
  private static Set<String> coded(Frame frame, int column) {
    Set<String> words = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    frame
        .options()
        .codes()
        .forEach(
            (word, event) -> {
              if (event.equals("dead") && frame.values(column).anyMatch(word::equalsIgnoreCase)) {
                words.add(word);
                frame.remarks().use("--code", "--code " + word.toLowerCase(Locale.ROOT));
              }
            });
    if (!words.isEmpty()) {
      words.addAll(List.of("dead", "died"));
    }
    return words;
  }

  /** Returns whether a cell says in words that an animal died. */
  public static boolean isSpelt(String cell) {
    return cell.length() > 3
        && "dDeEfFkKmMtT".indexOf(cell.charAt(0)) >= 0
        && WORDS.matcher(cell).matches();
  }

  /** Warns of columns with no role that seem to record deaths. */
  public static void check(Frame frame) {
    for (int column : frame.options().columns().containsKey("dead") ? new int[0] : frame.free()) {
      String name = frame.name(column);
      boolean alive = Names.key(name).equals("alive");
      boolean yesOrNo =
          (alive || HEADING.matcher(Names.key(name)).matches())
              && frame.values(column).allMatch(cell -> answer(cell) >= 0);
      int[] rows =
          frame.rows(
              row -> {
                String cell = frame.cell(row, column);
                return isSpelt(cell)
                    || (yesOrNo
                        && !Decimals.isGap(cell)
                        && (alive ? Entries.count(cell) == 0 : answer(cell) > 0));
              });
      if (rows.length > 0 && !frame.annotations().covariates().containsKey(name)) {
        List<String> words =
            Arrays.stream(rows).mapToObj(row -> frame.cell(row, column)).distinct().toList();
        frame
            .remarks()
            .warnUnlessRead(
                name,
                "dead-ignored",
                "Column "
                    + name
                    + " seems to record a death in "
                    + frame.where(rows)
                    + ", but the animals were taken as released alive. For losses on capture, give"
                    + " --column dead="
                    + name
                    + (yesOrNo && !alive
                        ? "."
                        : " --code 'dead="
                            + String.join(",", words.subList(0, Math.min(20, words.size())))
                            + "'."));
      }
    }
  }

  private static int answer(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "dead", "died", "d", "t", "-1" -> 1;
      case "alive", "live", "f" -> 0;
      default -> Decimals.isGap(cell) ? 0 : Entries.count(cell) > 1 ? -1 : Entries.count(cell);
    };
  }
}
