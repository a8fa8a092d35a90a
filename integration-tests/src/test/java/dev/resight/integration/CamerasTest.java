package dev.resight.integration;

import static dev.resight.integration.Run.resight;
import static dev.resight.integration.Run.results;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Camera tables. Expected counts and effort are read off the tables themselves. */
class CamerasTest {
  private static final String STATIONS =
      "stations.csv~Station,utm_x,utm_y,Setup_date,Retrieval_date,Problem1_from,Problem1_to~A,0,0,2024-05-01,2024-05-04,,~B,1000,0,2024-05-01,2024-05-04,2024-05-03,2024-05-03";
  private static final String RECORDS =
      "records.csv~Station,Species,Individual,DateTimeOriginal,Date~A,Fox,F1,2024-05-01"
          + " 10:00:00,2024-05-01~A,Fox,F1,2024-05-01 10:20:00,2024-05-01~B,Fox,,2024-05-02"
          + " 10:00:00,2024-05-02~B,Fox,F2,2024-05-04 10:00:00,2024-05-04";
  private static final String MARKED = "marked.csv~animal~F1~F2~F3";
  private static final String DEPLOYMENTS =
      "deployments.csv~deploymentID,locationID,latitude,longitude,deploymentStart,deploymentEnd~d1,A,60,10,2024-05-01T08:00:00+02:00,2024-05-02T14:00:00+02:00~d2,B,60,10.02,2024-05-01T00:00:00Z,2024-05-03T00:00:00Z";
  private static final String OBSERVATIONS =
      "observations.csv~deploymentID,eventID,eventStart,observationLevel,observationType,scientificName,count,individualID~d1,e1,2024-05-01T09:00:00Z,event,animal,Lynx"
          + " lynx,1,F1~d1,e1,2024-05-01T09:00:00Z,media,animal,Lynx"
          + " lynx,1,F1~d2,e2,2024-05-02T09:00:00Z,event,animal,Lynx"
          + " lynx,2,~d2,e3,2024-05-02T11:00:00Z,event,blank,,,";
  private static final String TRAPS = "traps.csv~trap,x,y~A,0,0~B,1,0~C,0,1~D,1,1";
  private static final String SIGHTINGS =
      "sightings.csv~animal,trap,occasion~F1,A,1~F1,A,1~F1,B,2~F2,C,1~F2,D,2";
  private static final String UNMARKED = "unmarked.csv~trap,occasion,count~A,1,2~D,2,1";

  @TempDir Path folder;
  @TempDir Path outputs;
  private int runs;

  /** The tables that a spatial type is given, and the warnings. */
  private record Read(Path tables, Run run) {
    String table(String name) throws IOException {
      return Files.readAllLines(tables.resolve(name + ".csv")).stream()
          .skip(1)
          .collect(Collectors.joining(" "));
    }

    List<String> codes() {
      return Sample.codes(run);
    }
  }

  private Read read(String flags, String... tables) throws IOException {
    Path out = outputs.resolve("run" + runs++);
    return new Read(
        out,
        resight(
            "convert",
            Sample.tables(folder, tables).path(),
            out,
            "-t",
            "smr",
            Sample.words(flags)));
  }

  private Object[] fit(String model, String flags, String... tables) throws IOException {
    return new Object[] {
      "fit",
      Sample.tables(folder, tables).path(),
      "-t",
      "smr",
      "--iterations",
      1500,
      "--prior",
      "U=uniform(0,40)",
      "--chains",
      2,
      "-m",
      model,
      Sample.words(flags)
    };
  }

  @Test
  void effortComesFromDeploymentsLessTheirOutages() throws IOException {
    Read read = read("--pool 2d", STATIONS, RECORDS, MARKED);
    assertThat(read.table("effort")).isEqualTo("A,1,2 A,2,2 B,1,2 B,2,1");
    assertThat(read.table("sightings")).isEqualTo("A,F1,1,2 B,F2,2,1");
    assertThat(read.table("unmarked")).isEqualTo("B,1,1");
    assertThat(read.codes()).isEmpty();
  }

  @Test
  void anOperationMatrixGivesTheEffort() throws IOException {
    Read read =
        read(
            "--pool 2d",
            "places.csv~Station,utm_x,utm_y~A,0,0~B,1000,0",
            "camop.csv~,2024-05-01,2024-05-02,2024-05-03,2024-05-04~A,0.5,1,1,NA~B,1,1,0,1",
            RECORDS,
            MARKED);
    assertThat(read.table("effort")).isEqualTo("A,1,1.5 A,2,1 B,1,2 B,2,1");
  }

  @Test
  void recordsWithinTheGapCountOnce() throws IOException {
    assertThat(read("--min-gap 21", STATIONS, RECORDS, MARKED).table("sightings"))
        .startsWith("A,F1,1,1 ");
    assertThat(read("--min-gap 19").table("sightings")).startsWith("A,F1,1,2 ");
  }

  @Test
  void aChoiceOfDaysCutsTheEffortTooByEitherColumnOfDates() throws IOException {
    assertThat(read("--where date<=2024-05-02", STATIONS, RECORDS, MARKED).table("effort"))
        .isEqualTo("A,1,1 A,2,1 B,1,1 B,2,1");
    assertThat(read("--where DateTimeOriginal<=2024-05-02").table("effort"))
        .isEqualTo("A,1,1 A,2,1 B,1,1 B,2,1");
    assertThat(
            read(
                    "--where season=wet",
                    "records.csv~Station,Individual,date,season~A,F1,2024-05-01,wet~A,F1,2024-05-04,dry")
                .codes())
        .containsExactly("effort-assumed");
  }

  @Test
  void severalSpeciesAreRefusedUntilOneIsChosen() throws IOException {
    read("", STATIONS, RECORDS + "~A,Hare,,2024-05-02 10:00:00,2024-05-02", MARKED)
        .run()
        .refused("--only 'Species=Fox'");
    assertThat(read("--only 'Species=Fox'").table("unmarked")).isEqualTo("B,2,1");
  }

  @Test
  void anIdThatIsNoMarkIsRefusedUntilItIsCoded() throws IOException {
    read("", STATIONS, RECORDS + "~A,Fox,blurred,2024-05-02 10:00:00,2024-05-02", MARKED)
        .run()
        .refused("--code 'unidentified=blurred'");
    assertThat(read("--code 'unidentified=blurred'").table("unidentified")).isEqualTo("A,2,1");
  }

  @Test
  void anAnimalIsUnmarkedOutsideTheDatesOfItsMark() throws IOException {
    Read read = read("", STATIONS, RECORDS, "marked.csv~animal,start~F1,2024-05-02~F2,");
    assertThat(read.table("unmarked")).isEqualTo("A,1,2 B,2,1");
    assertThat(read.codes()).containsExactly("outside-marking", "marks-partial");
    assertThat(read("--where 'date>=2024-05-02'").codes()).isEmpty();
  }

  @Test
  void aRecordFromACameraThatWasOffIsSetAside() throws IOException {
    Read read = read("", STATIONS, RECORDS + "~B,Fox,,2024-05-03 10:00:00,2024-05-03", MARKED);
    assertThat(read.table("unmarked")).isEqualTo("B,2,1");
    assertThat(read.codes()).containsExactly("outside-deployment");
  }

  @Test
  void theOtherTypesIgnoreThePlaces() throws IOException {
    Sample cameras = Sample.tables(folder, STATIONS, RECORDS, MARKED);
    assertThat(Sample.study(cameras.convert("-t closed --pool 2d"))).isEqualTo("F1,10,1 / F2,01,1");
    assertThat(Sample.study(cameras.convert("-t lne --pool 2d")))
        .isEqualTo("counts:Unmarked Seen:1:1 0 / F1,10,1 / F2,01,1 / F3,00,1");
  }

  @Test
  void camtrapDpCountsAnEventOnceInTheZoneOfItsRecords() throws IOException {
    Read read =
        read(
            "",
            DEPLOYMENTS,
            OBSERVATIONS,
            MARKED,
            "datapackage.json~{}",
            "media.csv~mediaID,deploymentID,timestamp~m,d1,2024-05-01T09:00:00Z");
    assertThat(read.table("sightings")).isEqualTo("A,F1,1,1");
    assertThat(read.table("unmarked")).isEqualTo("B,2,2");
    assertThat(read.table("effort")).isEqualTo("A,1,0.75 A,2,0.5 B,1,1 B,2,1");
    // On WGS 84 a degree of longitude at 60 degrees north is 55.800 km.
    assertThat(Double.parseDouble(read.table("traps").split("[, ]", -1)[2]))
        .isCloseTo(-0.02 * 55.8, within(1e-4));
  }

  @Test
  void datesServeAsOccasionsAndARowAsASighting() throws IOException {
    Read read =
        read(
            "",
            TRAPS,
            MARKED,
            "sightings.csv~animal,trap,date~F1,A,13/05/2024~F1,A,13/05/2024",
            "unmarked.csv~trap,date,count~A,14/05/2024,3~B,14/05/2024,NA",
            "effort.csv~trap,date,effort~A,13/05/2024,1~A,14/05/2024,1~B,14/05/2024,0");
    assertThat(read.table("sightings")).isEqualTo("A,F1,1,2");
    assertThat(read.table("unmarked")).isEqualTo("A,2,3");
  }

  @Test
  void densityIsForEachSquareKmInEitherUnit() throws IOException {
    Fit fit =
        results(
                fit(
                    "bounds=-1000,3000,-1000,2000 sigma=500",
                    "--unit m",
                    TRAPS.replace("1", "1000"),
                    MARKED,
                    SIGHTINGS,
                    UNMARKED))
            .fits()
            .get(0);
    assertThat(Book.values(fit.estimates("D"))[0])
        .isCloseTo(Book.values(fit.estimates("N"))[0] / 12, within(1e-9));
  }

  @Test
  void aStrayTrapIsNamedAndCanBeLeftOut() throws IOException {
    Object[] fit =
        fit("buffer=1.5 sigma=0.5", "", TRAPS + "~E,12,1", MARKED, SIGHTINGS, UNMARKED + "~E,1,0");
    assertThat(resight(fit).succeeded().replaceAll("\\s+", " "))
        .contains("stray-trap", "E at ", "--where 'trap!=NAME'");
    double[] without = Book.values(results(fit, "--where", "trap!=E").fits().get(0).estimates("N"));
    Sample.tables(folder, TRAPS, UNMARKED);
    assertThat(Book.values(results(fit).fits().get(0).estimates("N"))).isEqualTo(without);
    Sample.tables(folder, TRAPS + "~E,10,1");
    assertThat(resight(fit).succeeded()).doesNotContain("stray-trap");
  }

  @Test
  void severalSessionsAreRefusedUntilOneIsChosen() throws IOException {
    resight(
            fit(
                "buffer=1.5 sigma=0.5",
                "",
                TRAPS,
                MARKED,
                SIGHTINGS,
                "unmarked.csv~session,trap,occasion,count~2021,A,1,2~2022,A,1,9"))
        .refused("--where 'session=2021'");
    assertThat(read("--where 'session=2021'").table("unmarked")).isEqualTo("2021,A,1,2");
  }

  @Test
  void aPolygonInDegreesSaysThatTheTrapsWereTakenToBeToo() throws IOException {
    String polygon =
        "state-space.geojson~{\"type\":\"Polygon\",\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:OGC:1.3:CRS84\"}},\"coordinates\":[[[-1,-1],[2,-1],[2,2],[-1,-1]]]}";
    Read assumed = read("", TRAPS, MARKED, SIGHTINGS, UNMARKED, polygon);
    assertThat(assumed.codes()).containsExactly("coordinates-assumed");
    assertThat(read("--unit degrees").table("traps")).isEqualTo(assumed.table("traps"));
    assertThat(read("--unit km").table("traps")).isEqualTo("A,0,0 B,1,0 C,0,1 D,1,1");
  }

  @Test
  void resultsInTheFolderAreNeitherTablesNorInputs() throws IOException {
    Object[] fit = fit("buffer=1.5 sigma=0.5", "", TRAPS, MARKED, SIGHTINGS, UNMARKED);
    List<?> first = results(fit).fits().get(0).derived();
    for (String name :
        Stream.of("csv", "csv", "json", "txt", "html").map("results."::concat).toList()) {
      resight(fit, "-o", folder.resolve(name), "--draws", folder.resolve("draws.csv")).succeeded();
    }
    Fit again = results(fit).fits().get(0);
    assertThat(again.derived()).isEqualTo(first);
    assertThat(again.study().warnings()).isEmpty();
    resight(fit, "-o", folder.resolve("traps.csv")).refused("overwrite");
    Files.createFile(folder.resolve("redirected.txt"));
    resight(fit).succeeded();
    Files.createFile(folder.resolve("effort.csv"));
    resight(fit).refused("effort.csv", "empty");
  }
}
