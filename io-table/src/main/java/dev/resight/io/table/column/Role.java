package dev.resight.io.table.column;

import dev.resight.api.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a column can be other than a covariate, and the names that show it. */
public enum Role {
  CH("ch history histories capturehistory encounterhistory sightinghistory enchist eh", ""),
  FREQ("freq frequency", ""),
  ID(
      "id animal animalid individual individualid indiv ind tag tagid tagno tagnumber band bandid"
          + " bandnumber ring ringnumber pit pittag eartag markid birdid fishid collarid",
      "mark name pittagid pitnumber tagcode bandno ringno individualname"),
  DATE(
      "date datetime capturedate sightingdate surveydate eventdate timestamp datum fecha",
      "datetimeoriginal eventstart"),
  OCCASION(
      "occasion occ secondary secondaryoccasion",
      "night day visit survey sample period week year yr time"),
  SESSION("session primary primarysession primaryoccasion primaryperiod", ""),
  EVENT("event eventtype", ""),
  COUNT("count counts sightings seen detected captured caught observed", "n"),
  DEAD("dead", "died death mortality"),
  SPECIES(
      "species taxon scientificname speciesid speciescode speciesname taxonid",
      "commonname spp sp"),
  STATE("state stratum", ""),
  TRAP("trap trapid detector station stationid locationid", "locationname camera cameraid site"),
  X("x utmx utme easting lon long lng longitude decimallongitude", ""),
  Y("y utmy utmn northing lat latitude decimallatitude", ""),
  START("start startdate setup setupdate deploymentstart", "from"),
  END("end enddate retrieval retrievaldate deploymentend", "to"),
  FATE("fate", "dead died status"),
  FOUND("firstfound", ""),
  PRESENT("lastpresent", ""),
  CHECKED("lastchecked", "");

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

  /** Returns the name of every role. */
  public static List<String> labels() {
    return Stream.of(values()).map(Role::label).toList();
  }

  /** Returns 2 for one of the role's names, 1 for a name that serves failing those, else 0. */
  public int strength(String column) {
    String key = Names.key(column);
    return Names.isAmong(key, names) ? 2 : Names.isAmong(key, fallbacks) ? 1 : 0;
  }

  /** Returns whether some column could play the role. */
  public boolean isAmong(List<String> columns, ReadOptions options) {
    return !candidates(columns, options).isEmpty();
  }

  /**
   * Returns the columns that could play the role: the one that the options name, or in a table
   * without it the best of those that are named for no other role.
   */
  public List<Integer> candidates(List<String> columns, ReadOptions options) {
    String named = options.columns().get(label());
    if (named != null && (named.isEmpty() || Names.find(columns, named) >= 0)) {
      return named.isEmpty() ? List.of() : List.of(Names.find(columns, named));
    }
    List<String> claimed = List.copyOf(options.columns().values());
    List<Integer> best = new ArrayList<>();
    int strongest = 1;
    for (int i = 0; i < columns.size(); i++) {
      int strength =
          !claimed.isEmpty() && Names.find(claimed, columns.get(i)) >= 0
              ? 0
              : strength(columns.get(i));
      if (strength > strongest) {
        best.clear();
        strongest = strength;
      }
      if (strength == strongest) {
        best.add(i);
      }
    }
    // Seasons are more often a covariate, or sessions, unless the user puts them in order.
    int season =
        this == OCCASION && best.isEmpty() && !options.order().isEmpty()
            ? Names.find(columns, "season")
            : -1;
    return season < 0 ? best : List.of(season);
  }
}
