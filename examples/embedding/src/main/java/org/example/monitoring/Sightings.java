package org.example.monitoring;

import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Turns the rows of the monitoring database into a study. */
final class Sightings {
  /** For each collar and survey: 1 if seen, 0 if not, and a dot if the collar was not in use. */
  private static final String HISTORIES =
      """
      SELECT collar.tag, LISTAGG(
          CASE WHEN sighting.tag IS NOT NULL THEN '1'
               WHEN survey.season BETWEEN collar.first_season AND collar.last_season THEN '0'
               ELSE '.' END, '') WITHIN GROUP (ORDER BY survey.id)
      FROM collar CROSS JOIN survey
      LEFT JOIN sighting ON sighting.tag = collar.tag AND sighting.survey = survey.id
      GROUP BY collar.tag
      """;

  private final Connection database;

  @Inject
  Sightings(Connection database) {
    this.database = database;
  }

  Study study() throws SQLException {
    double[] surveys = column("SELECT COUNT(*) FROM survey GROUP BY season ORDER BY season");
    StudyBuilder study =
        Study.builder()
            .sessions(Arrays.stream(surveys).mapToInt(count -> (int) count).toArray())
            .counts("Unmarked Seen", column("SELECT unmarked_seen FROM season ORDER BY id"))
            .counts("Marked Unidentified", column("SELECT unidentified FROM survey ORDER BY id"));
    try (Statement statement = database.createStatement();
        ResultSet collars = statement.executeQuery(HISTORIES)) {
      while (collars.next()) {
        study.animal(collars.getString(2)).id(collars.getString(1));
      }
    }
    return study.build();
  }

  private double[] column(String query) throws SQLException {
    DoubleStream.Builder values = DoubleStream.builder();
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        values.add(rows.getDouble(1));
      }
    }
    return values.build().toArray();
  }
}
