package dev.resight.spi.logitnormal;

import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import java.util.HashMap;
import java.util.Map;

/** What must hold of resighting histories: 0, 1 or a dot on each occasion. */
final class HistoryChecks {
  private HistoryChecks() {}

  /** Returns the commonest length of a history, so that the odd one out is blamed. */
  static int commonLength(Study study) {
    Map<Integer, Integer> tally = new HashMap<>();
    int common = 0;
    int most = 0;
    for (int record = 0; record < study.size(); record++) {
      int length = study.history(record).length();
      int count = tally.merge(length, 1, Integer::sum);
      if (count > most) {
        most = count;
        common = length;
      }
    }
    return common;
  }

  /** Returns whether a record can be read, and reports it if not. */
  static boolean isSound(
      Study study, int record, Sessions sessions, boolean closed, Problems problems) {
    String history = study.history(record);
    double frequency = study.frequency(record);
    if (frequency < 0 || frequency != Math.rint(frequency)) {
      problems.add(
          study.place(record),
          "The frequency is " + Labels.number(frequency) + ".",
          "Give a whole number of animals, and write dots from when an animal is known to be"
              + " gone.");
    }
    for (int i = 0; i < history.length(); i++) {
      char entry = history.charAt(i);
      if (entry != '0' && entry != '1' && entry != '.') {
        problems.add(
            study.place(record),
            "The history " + history + " holds '" + entry + "'.",
            "Write 1 (seen), 0 (not seen) or . (not there) for each occasion; numbers of sightings"
                + " need a Poisson type such as zipne.");
        return false;
      }
    }
    if (history.length() != sessions.occasions()) {
      problems.add(
          study.place(record),
          "The history "
              + history
              + " has "
              + history.length()
              + " occasions where the others have "
              + sessions.occasions()
              + ".",
          "Give one entry for each occasion.");
      return false;
    }
    for (int i = 0; closed && i < history.length(); i++) {
      int session = sessions.sessionOf(i);
      if ((history.charAt(i) == '.') != (history.charAt(sessions.start(session)) == '.')) {
        problems.add(
            study.place(record),
            "The history "
                + history
                + " has dots for only a part of session "
                + sessions.label(session)
                + ".",
            "Check the sessions (--sessions): a mark is there for all of one or none of it. If"
                + " animals come and go within a session, use ielne.");
        return false;
      }
    }
    return frequency > 0;
  }
}
