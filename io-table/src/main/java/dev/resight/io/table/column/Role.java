package dev.resight.io.table.column;

import dev.resight.api.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a column can be other than a covariate, and the names that show it. */
public enum Role {
  CH("ch history histories capturehistory encounterhistory sightinghistory enchist eh", ""),
  FREQ("freq frequency", ""),
  ID(
      "id animal animalid individual individualid indiv ind tag tagid tagno tagnumber band bandid"
          + " bandnumber ring ringnumber pit pittag eartag markid birdid fishid collarid",
      "mark name"),
  DATE("date datetime capturedate sightingdate surveydate eventdate timestamp datum fecha", ""),
  OCCASION(
      "occasion occ secondary secondaryoccasion",
      "night day visit survey sample period week year time"),
  SESSION("session primary primarysession primaryoccasion primaryperiod", ""),
  EVENT("event eventtype", ""),
  COUNT("count counts sightings seen detected captured caught observed", "n");

  private final String names;
  private final String fallbacks;

  Role(String names, String fallbacks) {
    this.names = names;
    this.fallbacks = fallbacks;
  }

  /** Returns the role's name in options and messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns 2 for one of the role's names, 1 for a name that serves failing those, else 0. */
  int strength(String column) {
    String key = Names.key(column);
    return Names.isAmong(key, names) ? 2 : Names.isAmong(key, fallbacks) ? 1 : 0;
  }

  /** Returns the columns that could play the role: the one that the options name, or the best. */
  public List<Integer> candidates(List<String> columns, ReadOptions options) {
    String named = options.columns().get(label());
    List<Integer> best = new ArrayList<>();
    int strongest = 1;
    for (int i = 0; i < columns.size(); i++) {
      int strength =
          named == null
              ? strength(columns.get(i))
              : !named.isEmpty() && Names.key(named).equals(Names.key(columns.get(i))) ? 2 : 0;
      if (strength > strongest) {
        best.clear();
        strongest = strength;
      }
      if (strength == strongest) {
        best.add(i);
      }
    }
    return best;
  }
}
