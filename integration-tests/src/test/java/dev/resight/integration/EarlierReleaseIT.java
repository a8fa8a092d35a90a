package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.resight.all.DataFiles;
import dev.resight.api.Performance;
import dev.resight.api.ReadOptions;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.report.Reports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens what release 1.0.0 saves. That release runs here, from the folder that {@code .ci/baseline}
 * makes and {@code -Dbaseline} names.
 */
class EarlierReleaseIT {
  private static final Path JAR = Path.of(System.getProperty("baseline", "none"), "resight.jar");
  private static final String STUDY =
      "simulate --type cjs --scenario 'occasions=5 releases=40 Phi=0.7 p=0.4' --replicates ";

  @TempDir static Path folder;

  @BeforeAll
  static void save() throws IOException, InterruptedException {
    assumeTrue(Files.exists(JAR), "-Dbaseline names no folder with the earlier command.");
    String groups = " examples/data/closed-groups.inp --groups sex=Female,Male ";
    Path commands =
        Files.write(
            folder.resolve("commands.txt"),
            List.of(
                "fit"
                    + groups
                    + "--type cjs --model 'Phi(~1 | ~sex)' --gof --output $SCRATCH/results.json",
                "report $SCRATCH/results.json --output $SCRATCH/results.csv",
                STUDY + "6 --journal $SCRATCH/journal --output $SCRATCH/study.json",
                "convert examples/data/lne-individual.inp $SCRATCH/book.inp --sessions 4,4,4",
                "convert examples/data/lne-individual.inp $SCRATCH/book.csv --sessions 4,4,4",
                "convert examples/data/lne-individual.inp $SCRATCH/book.xlsx --sessions 4,4,4"));
    Run.java(Project.JAVA, "-cp", JAR, "dev.resight.cli.Rehearsal", commands, folder).succeeded();
  }

  @Test
  void resultsKeepEveryRowAndColumnOfTheirTable() throws IOException {
    Path saved = folder.resolve("results.json");
    assertThat(Reports.read(saved).fits())
        .hasSize(2)
        .allMatch(fit -> fit.provenance().version().equals("1.0.0"));
    List<Map<String, String>> then = rows(Files.readString(folder.resolve("results.csv")));
    List<Map<String, String>> now =
        rows(Run.resight("report", saved, "--format", "csv").succeeded());
    now.forEach(row -> row.keySet().retainAll(then.get(0).keySet()));
    assertThat(now).isEqualTo(then);
    assertThat(Run.resight("report", saved, "--format", "html").succeeded())
        .contains("<svg", "Female");
  }

  private static List<Map<String, String>> rows(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream()
        .<Map<String, String>>map(row -> new HashMap<>(row.getFieldsAsMap()))
        .toList();
  }

  @Test
  void aJournalGivesTheSavedSummary() {
    List<Performance> saved = Reports.readSimulation(folder.resolve("study.json")).orElseThrow();
    assertThat(Resight.create().merge(List.of(folder.resolve("journal"))))
        .isNotEmpty()
        .usingRecursiveComparison()
        .ignoringFields("median", "medianRelativeBias") // which that release did not give
        .isEqualTo(saved);
  }

  @Test
  void aJournalIsExtendedAndKeepsItsReplicates() throws IOException {
    Path journal = Files.copy(folder.resolve("journal"), folder.resolve("longer"));
    List<String> before = Files.readAllLines(journal);
    Run.resight(Sample.words(STUDY + 8), "--journal", journal).succeeded();
    // The new plan, and two replicates.
    assertThat(Files.readAllLines(journal)).containsAll(before).hasSize(before.size() + 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"book.inp", "book.csv", "book.xlsx"})
  void convertedDataBringTheirSessionsAndCounts(String name) {
    Study study = DataFiles.read(folder.resolve(name), ReadOptions.defaults());
    assertThat(Book.values(Resight.create().fit(study, "lne", "p(~1) sigma(~1)").estimates("N")))
        .containsExactly(Book.ABUNDANCE, within(1e-3));
  }
}
