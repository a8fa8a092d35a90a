package dev.resight.family.closed;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Occasions;
import dev.resight.toolkit.data.Histories;
import java.util.ArrayList;
import java.util.List;

/** A study's histories, checked as those of a closed population. */
public final class CaptureData {
  final Histories histories;
  private final List<CaptureTotals> totals = new ArrayList<>();

  private CaptureData(Histories histories) {
    this.histories = histories;
    for (int group = 0; group < histories.study().groups().size(); group++) {
      totals.add(new CaptureTotals(histories.animals(group), 0, histories.occasions()));
    }
  }

  /**
   * Reads a study's histories.
   *
   * @throws InputException with their problems, and those already in {@code problems}
   */
  public static CaptureData of(Study study, Problems problems) {
    if (study.sessions().size() > 1) {
      problems.add(
          "sessions",
          "There are " + study.sessions().size() + " sessions, but a closed population has one.",
          "Fit each session by itself, or make each a group.");
    }
    Histories histories = Histories.of(study, Alphabet.BINARY, problems);
    int occasions = histories.occasions();
    if (occasions == 1) {
      problems.add(
          study.source().isEmpty() ? "study" : study.source(),
          "The histories have one occasion.",
          "Abundance needs at least two; give a character for each.");
    } else if (occasions > 1
        && study.sessions().size() == 1
        && study.sessions().get(0) != occasions) {
      problems.add(
          "sessions",
          "The session has "
              + study.sessions().get(0)
              + " occasions, but the histories have "
              + occasions
              + ".",
          "Leave the sessions out.");
    }
    problems.throwIfAny();
    Occasions.of(study, occasions);
    return new CaptureData(histories);
  }

  /** Returns the number of occasions. */
  public int occasions() {
    return histories.occasions();
  }

  /** Returns a group's totals. */
  public CaptureTotals totals(int group) {
    return totals.get(group);
  }

  /** Returns what was set aside. */
  public List<Warning> warnings() {
    return histories.warnings();
  }
}
