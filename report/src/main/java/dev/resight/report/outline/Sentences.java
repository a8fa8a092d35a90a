package dev.resight.report.outline;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.api.text.Labels;
import dev.resight.report.estimates.Answer;
import dev.resight.report.estimates.Digits;
import dev.resight.report.estimates.EqualRows;
import dev.resight.report.estimates.Glossary;
import dev.resight.report.estimates.Places;
import dev.resight.report.estimates.Rows;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Puts an answer into words. A value that the data do not support is never quoted. */
final class Sentences {
  /** Of more values than this, a sentence gives only two. */
  private static final int MOST_LISTED = 4;

  private final Fit fit;
  private final Glossary glossary;
  private boolean levelGiven;

  Sentences(Fit fit) {
    this.fit = fit;
    glossary = new Glossary(fit);
  }

  /** Returns a sentence for the sound values of a quantity, and one for each kind of unsound. */
  String of(Answer answer) {
    List<Estimate> rows =
        new ArrayList<>(
            new EqualRows(fit).distinct(answer.rows().stream().map(Sentences::bare).toList()));
    String subject = Glossary.capital(answer.words()) + (answer.words().contains(",") ? "," : "");
    if (rows.stream().allMatch(row -> row.status() == Estimate.Status.FIXED)) {
      return subject + " was fixed by the model, not estimated.";
    }
    rows.removeIf(row -> row.status() == Estimate.Status.FIXED);
    List<String> sentences = new ArrayList<>();
    List<Estimate> sound = rows.stream().filter(Rows::isSound).toList();
    List<String> variables = EqualRows.variables(sound);
    if (sound.size() > MOST_LISTED
        && (variables.equals(List.of("time")) || variables.equals(List.of("session")))) {
      List<String> order =
          Labels.sorted(
              sound.stream().map(row -> row.at().getOrDefault(variables.get(0), "")).toList());
      Comparator<Estimate> time =
          Comparator.comparing(row -> order.indexOf(row.at().getOrDefault(variables.get(0), "")));
      sentences.add(
          subject
              + " is estimated at "
              + figure(Collections.min(sound, time), true)
              + " and "
              + figure(Collections.max(sound, time), false)
              + ", the first and the last of "
              + sound.size()
              + " estimates.");
    } else if (sound.size() > MOST_LISTED) {
      Comparator<Estimate> size = Comparator.comparingDouble(row -> row.value().orElseThrow());
      Estimate lowest = Collections.min(sound, size);
      Estimate highest = Collections.max(sound, size);
      sentences.add(
          subject
              + " has "
              + sound.size()
              + (size.compare(lowest, highest) == 0
                  ? " equal estimates, such as " + figure(lowest, true)
                  : " estimates. The lowest is "
                      + figure(lowest, true)
                      + ", and the highest "
                      + figure(highest, false))
              + ".");
    } else if (!sound.isEmpty()) {
      sentences.add(
          subject
              + " is estimated at "
              + Places.list(
                  IntStream.range(0, sound.size())
                      .mapToObj(i -> figure(sound.get(i), i == 0))
                      .toList())
              + ".");
    }
    List<Estimate> withheld = rows.stream().filter(Rows::isWithheld).toList();
    List<Estimate> open =
        rows.stream().filter(row -> !Rows.isWithheld(row) && Rows.isUnbounded(row)).toList();
    List<Estimate> vague =
        rows.stream()
            .filter(row -> !Rows.isSound(row) && !Rows.isWithheld(row) && !Rows.isUnbounded(row))
            .toList();
    if (!open.isEmpty()) {
      sentences.add(
          "The data give no upper limit for "
              + answer.words()
              + where(open)
              + (open.size() > 1
                  ? ""
                  : ": all they show is that it is at least "
                      + end(open.get(0), Interval::lower)
                      + unit(open.get(0))
                      + " (the lower end of a "
                      + interval()
                      + ")")
              + ".");
    }
    if (!vague.isEmpty()) {
      sentences.add(
          subject
              + where(vague)
              + " is too uncertain to quote"
              + (vague.size() > 1 || vague.get(0).interval().isEmpty()
                  ? ""
                  : ": the " + interval() + " runs from " + ends(vague.get(0)) + unit(vague.get(0)))
              + ".");
    }
    if (!withheld.isEmpty()) {
      sentences.add("There is no estimate of " + answer.words() + where(withheld) + ".");
    }
    return String.join(" ", sentences);
  }

  /** A sentence does not say which abundance a density is of. */
  static Estimate bare(Estimate row) {
    Map<String, String> at = new LinkedHashMap<>(row.at());
    if (row.range() == Range.DENSITY) {
      at.remove("of");
    }
    return row.toBuilder().at(at).build();
  }

  private String figure(Estimate row, boolean first) {
    List<String> remarks = new ArrayList<>();
    if (row.status() == Estimate.Status.BOUNDARY) {
      remarks.add("at the edge of what is possible");
    }
    remarks.add(
        row.interval().isEmpty()
            ? "no interval"
            : (first || !levelGiven ? interval() + " " : "") + ends(row));
    levelGiven |= row.interval().isPresent();
    return Digits.spoken(row, row.value().orElseThrow())
        + (first ? unit(row) : "")
        + where(List.of(row))
        + " ("
        + String.join("; ", remarks)
        + ")";
  }

  private String interval() {
    return Digits.level(fit.level())
        + (fit.method() == Fit.Method.MCMC ? " credible interval" : " interval");
  }

  private String unit(Estimate row) {
    return glossary.unit(row).isEmpty() ? "" : " " + glossary.unit(row);
  }

  private static String ends(Estimate row) {
    return end(row, Interval::lower) + " to " + end(row, Interval::upper);
  }

  private static String end(Estimate row, ToDoubleFunction<Interval> which) {
    double end = which.applyAsDouble(row.interval().orElseThrow());
    return Double.isNaN(end) ? "unknown" : Digits.spoken(row, end);
  }

  private String where(List<Estimate> rows) {
    if (rows.size() > MOST_LISTED) {
      return " in " + rows.size() + " cases";
    }
    String places =
        Places.list(rows.stream().map(this::where).filter(words -> !words.isEmpty()).toList());
    return places.isEmpty() ? "" : " " + places;
  }

  private String where(Estimate row) {
    Map<String, String> at = new LinkedHashMap<>(row.at());
    List<String> words = new ArrayList<>();
    List<String> move = fit.wording().transitions().get(row.parameter());
    if (move != null && at.keySet().containsAll(move)) {
      words.add("from " + at.remove(move.get(0)) + " to " + at.remove(move.get(1)));
    }
    at.forEach(
        (variable, level) ->
            words.add(
                (variable.equals("session") ? "in " : variable.equals("time") ? "at " : "for ")
                    + (level.equals("all")
                        ? "any " + variable
                        : level.equals("others")
                            ? "any other " + variable
                            : variable + " " + level)));
    return String.join(" ", words);
  }
}
