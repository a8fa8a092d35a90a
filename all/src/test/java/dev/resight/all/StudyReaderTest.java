package dev.resight.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows from a program. Expected histories are read off the rows, or made by a plain loop. */
class StudyReaderTest {
  private static Map<String, String> histories(Study study) {
    return IntStream.range(0, study.size())
        .boxed()
        .collect(
            Collectors.toMap(
                record ->
                    study.groups().get(study.group(record)).name()
                        + " "
                        + study.id(record).orElseThrow(),
                study::history));
  }

  @Test
  void takesTheValuesThatADatabaseGives() {
    Study study =
        StudyReader.with(
                ReadOptions.builder().dayStarts(LocalTime.NOON).timeUnit(ChronoUnit.DAYS).build())
            .rows(
                "captures",
                List.of("animal", "date", "mass", "dead"),
                List.of(
                    Arrays.asList(
                        7L,
                        Timestamp.valueOf("2024-05-01 23:00:00"),
                        new BigDecimal("1.250"),
                        false),
                    Arrays.asList(8, OffsetDateTime.parse("2024-05-02T03:00+02:00"), 2.5f, true),
                    Arrays.asList(null, LocalDateTime.parse("2024-05-02T20:00"), null, null),
                    Arrays.asList(
                        7L,
                        LocalDateTime.parse("2024-05-05T21:00").atZone(ZoneId.of("Europe/Oslo")),
                        null,
                        null)))
            .read();
    assertThat(histories(study)).isEqualTo(Map.of("1 7", "101", "1 8", "100"));
    assertThat(study.intervals()).containsExactly(1.0, 3.0);
    assertThat(study.frequency(1)).isEqualTo(-1);
    assertThat(study.covariate("mass").orElseThrow().value(0)).isEqualTo(1.25);
    assertThat(study.warnings()).extracting(Warning::code).containsExactly("untagged");
  }

  @Test
  void namesARowByItsNumber() {
    StudyReader reader =
        StudyReader.with(ReadOptions.defaults())
            .rows(
                "captures",
                List.of("animal", "date"),
                List.of(List.of("a", "2024-05-01"), List.of("b")));
    assertThatThrownBy(reader::read).hasMessageContaining("captures line 2");
  }

  @Test
  void aTableThatIsReadApartKeepsItsWarnings(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("design.csv"), "time,sky\n1,Clear\n2,clear\n");
    assertThat(
            Study.builder()
                .designTable(DataFiles.readTable(file, ReadOptions.defaults()))
                .build()
                .warnings())
        .extracting(Warning::code)
        .containsExactly("similar-levels");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void eachPlotAndYearHasTheHistoriesOfItsOwnRowsInAnyOrder(int seed) {
    Random random = new Random(seed);
    List<List<Object>> rows = new ArrayList<>();
    Map<String, TreeSet<LocalDate>> surveys = new TreeMap<>();
    Map<String, TreeSet<LocalDate>> captures = new TreeMap<>();
    for (int i = 0; i < 150; i++) {
      String animal = "a" + random.nextInt(12);
      String plot = "p" + random.nextInt(3);
      LocalDate date = LocalDate.of(2020 + random.nextInt(3), 5, 1 + random.nextInt(20));
      rows.add(List.of(animal, plot, date));
      surveys.computeIfAbsent(date.getYear() + "." + plot, key -> new TreeSet<>()).add(date);
      captures
          .computeIfAbsent(date.getYear() + "." + plot + " " + animal, key -> new TreeSet<>())
          .add(date);
    }
    int most = surveys.values().stream().mapToInt(TreeSet::size).max().orElseThrow();
    Map<String, String> expected = new TreeMap<>();
    captures.forEach(
        (key, dates) -> {
          String own =
              surveys.getOrDefault(key.substring(0, key.indexOf(' ')), dates).stream()
                  .map(date -> dates.contains(date) ? "1" : "0")
                  .collect(Collectors.joining());
          expected.put(key, own + ".".repeat(most - own.length()));
        });
    Collections.shuffle(rows, random);
    assertThat(
            histories(
                StudyReader.with(ReadOptions.builder().per(List.of("year", "plot")).build())
                    .rows("log", List.of("animal", "plot", "date"), rows)
                    .read()))
        .isEqualTo(expected);
  }
}
