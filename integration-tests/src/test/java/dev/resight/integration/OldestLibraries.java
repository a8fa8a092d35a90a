package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.json.PackageVersion;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Resight;
import dev.resight.report.Format;
import dev.resight.report.Reports;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.JTSVersion;

/**
 * Resight under a host that pins old libraries. Only the execution {@code oldest-libraries} runs
 * this, on the class path that it sets.
 */
class OldestLibraries {
  private static ModelSet fit() {
    return Resight.create().fitAll(Book.study(), "lne", "p(~1) sigma(~1)");
  }

  @Test
  void theVersionsAreThoseThatTheDocsClaim() throws IOException {
    assertThat(Files.readString(Project.ROOT.resolve("docs/embedding.md")))
        .contains(
            "| Jackson Core | " + PackageVersion.VERSION + " |",
            "| SLF4J | " + Project.only("slf4j-api").get(0).getParent().getFileName() + " |",
            "| JTS | " + JTSVersion.CURRENT_VERSION + " |",
            "| Guice | " + Project.only("guice").get(0).getParent().getFileName() + " |");
  }

  @Test
  void resultsAreWrittenAndReadBack() {
    ModelSet set = fit();
    StringBuilder json = new StringBuilder();
    Reports.write(set, Format.JSON, json);
    assertThat(Reports.read(new StringReader(json.toString())).fits().get(0).estimates("N"))
        .hasSize(3)
        .isEqualTo(set.fits().get(0).estimates("N"));
  }

  @Test
  void damagedAndDeepJsonIsRefused() {
    assertThatThrownBy(() -> Reports.read(new StringReader("{\n\"a\": [1,")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 2");
    assertThatThrownBy(() -> Reports.read(new StringReader("{\"a\": " + "[".repeat(100_000))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nested");
  }

  @Test
  void aPolygonIsReadAndSampledIn(@TempDir Path folder) throws IOException {
    Sample.tables(
        folder,
        "traps.csv~trap,x,y~A,0,0~B,1,0~C,0,1~D,1,1",
        "marked.csv~animal~a~b",
        "sightings.csv~animal,trap,occasion~a,A,1~a,B,2~b,D,1",
        "unmarked.csv~trap,occasion,count~A,1,2~C,2,1",
        "state-space.geojson~{\"type\":\"Polygon\",\"coordinates\":[[[-2,-2],[3,-2],[3,3],[-2,3],[-2,-2]]]}");
    Fit fit =
        Run.results("fit", folder, "--type", "smr", "--unit", "km", "--model", "sigma=0.5 lam0=0.5")
            .fits()
            .get(0);
    assertThat(
            fit.estimates("N").get(0).value().orElseThrow()
                / fit.estimates("D").get(0).value().orElseThrow())
        .as("the polygon's area")
        .isCloseTo(25, within(1e-9));
  }

  @Test
  void theHostsLoggerHearsOfAFit() {
    List<String> heard = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.resight.engine");
    logger.setLevel(Level.FINE);
    logger.setFilter(entry -> !heard.add(entry.getMessage()));
    fit();
    logger.setFilter(null);
    assertThat(heard).anyMatch(message -> message.startsWith("Fitted"));
  }
}
