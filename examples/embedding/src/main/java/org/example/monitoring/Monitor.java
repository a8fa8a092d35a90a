package org.example.monitoring;

import com.google.inject.Guice;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.engine.inject.ResightModule;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Locale;

/** Prints each season's abundance, estimated from the sightings in a database. */
public final class Monitor {
  private static final String DATABASE =
      "jdbc:h2:mem:monitoring;INIT=RUNSCRIPT FROM 'classpath:sightings.sql'";

  private final Resight resight;
  private final Sightings sightings;

  @Inject
  Monitor(Resight resight, Sightings sightings) {
    this.resight = resight;
    this.sightings = sightings;
  }

  public static void main(String[] args) throws SQLException {
    try (Connection database = DriverManager.getConnection(DATABASE)) {
      Guice.createInjector(
              new ResightModule(), binder -> binder.bind(Connection.class).toInstance(database))
          .getInstance(Monitor.class)
          .report();
    }
  }

  private void report() throws SQLException {
    Fit fit = resight.fit(sightings.study(), "lne", "p(~1) sigma(~1)");
    for (Estimate abundance : fit.estimates("N")) {
      String season = fit.session(abundance).orElseThrow();
      System.out.println(describe(abundance) + " in season " + season);
    }
    fit.study().warnings().forEach(warning -> System.out.println("Data: " + warning.message()));
    fit.warnings().forEach(warning -> System.out.println("Warning: " + warning.message()));
  }

  private static String describe(Estimate abundance) {
    if (abundance.value().isEmpty()) {
      return "N cannot be estimated";
    }
    return String.format(Locale.ROOT, "N = %.2f", abundance.value().getAsDouble())
        + abundance
            .interval()
            .map(ends -> String.format(Locale.ROOT, " (%.2f to %.2f)", ends.lower(), ends.upper()))
            .orElse("");
  }
}
