package dev.resight.io.table.time;

import dev.resight.api.ReadOptions;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Labels;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Remarks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A study's sessions and intervals, and the labels that formulas know its occasions by. */
public final class Spacing {
  private final ReadOptions options;
  private final int size;
  private final int[] sessions;
  private final double[] intervals;

  /**
   * Takes the table's sessions, and the intervals that it gives for some sessions. The options come
   * first.
   */
  Spacing(Frame frame, int size, int[] found, Function<int[], double[]> derived) {
    options = frame.options();
    this.size = size;
    sessions =
        options.sessions().isEmpty()
            ? found
            : options.sessions().stream().mapToInt(length -> length).toArray();
    double[] all = options.intervals().stream().mapToDouble(length -> length).toArray();
    if (all.length == 0 && (sessions.length > 1 || !isOneSession())) {
      all = derived.apply(sessions);
      all = Arrays.stream(all).allMatch(length -> length == 0 || length == 1) ? new double[0] : all;
    }
    intervals = all;
    frame
        .remarks()
        .note(
            "intervals",
            (all.length == 0
                    ? "1 each"
                    : Remarks.few(
                        Arrays.stream(all)
                            .filter(length -> length > 0)
                            .mapToObj(Labels::number)
                            .toList(),
                        100))
                + (sessions.length > 1 ? ", between sessions" : "")
                + options
                    .timeUnit()
                    .map(unit -> ", in " + unit.name().toLowerCase(Locale.ROOT))
                    .orElse(""));
  }

  /** To the types that read resightings, an interval would begin another session. */
  private boolean isOneSession() {
    return options
        .type()
        .filter(type -> type.histories() == TypeInfo.Histories.RESIGHTINGS)
        .isPresent();
  }

  /** Gives a study the sessions and intervals. */
  public void addTo(StudyBuilder study) {
    study.sessions(sessions).intervals(intervals);
  }

  /**
   * Returns each occasion's level of {@code time}, after that of its {@code session} if there are
   * several.
   */
  public List<List<String>> labels() {
    double[] gaps = Arrays.stream(intervals).filter(length -> length > 0).toArray();
    int[] lengths =
        sessions.length > 1 ? sessions : IntStream.generate(() -> 1).limit(size).toArray();
    List<List<String>> labels = new ArrayList<>();
    double elapsed = 0;
    for (int s = 0; s < lengths.length; s++) {
      String label = Labels.number(options.beginTime().orElse(1) + elapsed);
      for (int t = 1; t <= lengths[s]; t++) {
        labels.add(
            sessions.length > 1
                ? List.of(label, Integer.toString(t))
                : List.of(isOneSession() ? Integer.toString(s + 1) : label));
      }
      elapsed += s < gaps.length ? gaps[s] : 1;
    }
    return labels;
  }
}
