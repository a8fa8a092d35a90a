package dev.resight.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the studies that were written. */
class DataFilesTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @TempDir Path folder;

  private static Study awkward() {
    return Study.builder()
        .defineGroups("sex", "Male", "Female, old", "NA")
        .sessions(2, 1)
        .intervals(0, 0.5)
        .beginTime(2019)
        .area(12.5)
        .animal("3,+0,120")
        .id("a */ 1;")
        .group("Female, old")
        .covariate("mass", 0.1 + 0.2)
        .covariate("plot", "007")
        .covariate("tag", "=SUM(A1)")
        .animal("..01-0")
        .id("007")
        .frequency(-2)
        .group("Male")
        .covariate("mass", Double.NaN)
        .covariate("plot", "7")
        .covariate("tag", "forêt \"x\"")
        .counts("Unmarked Seen", "Female, old", 5, Double.NaN, 7)
        .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.inp", "a.CSV", "a.xlsx"})
  void convertingLosesNothing(String name) {
    DataFiles.write(awkward(), folder.resolve(name), DEFAULTS);
    Study back = DataFiles.read(folder.resolve(name), DEFAULTS);
    assertThat(back.groups()).isEqualTo(awkward().groups());
    assertThat(back.id(0)).contains("a */ 1;");
    assertThat(back.history(0)).isEqualTo("3,+0,120");
    assertThat(back.frequency(1)).isEqualTo(-2);
    assertThat(back.covariate("mass").orElseThrow().value(0)).isEqualTo(0.1 + 0.2);
    assertThat(back.covariate("plot").orElseThrow().levels()).containsExactly("007", "7");
    assertThat(back.covariate("tag").orElseThrow().level(0)).contains("=SUM(A1)");
    assertThat(back.counts("Unmarked Seen", 1).orElseThrow().values()[1]).isNaN();
    assertThat(back.intervals()).containsExactly(0.0, 0.5);
    assertThat(back.warnings()).isEmpty();
  }

  @Test
  void aPlainStudyIsAPlainTable() {
    StringBuilder text = new StringBuilder();
    DataFiles.write(
        Study.builder()
            .animal("011")
            .covariate("sex", "=F")
            .animal("100")
            .covariate("sex", "M")
            .build(),
        text,
        "csv");
    assertThat(text.toString()).endsWith("ch,freq,sex\n011,1,'=F\n100,1,M\n");
  }

  @Test
  void aRefusedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    Study study = Study.builder().animal("01").covariate("site", "лес").build();
    assertThatThrownBy(
            () ->
                DataFiles.write(
                    study, file, ReadOptions.builder().encoding(StandardCharsets.US_ASCII).build()))
        .isInstanceOf(InputException.class);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy", "copy.xlsx"})
  void aFolderIsAStudyOfTables(String copy) throws IOException {
    Path study = Files.createDirectory(folder.resolve("study"));
    Files.writeString(study.resolve("traps.txt"), "trap;x;y\n1;0,5;2\n2;1;2\n");
    Files.writeString(study.resolve("sightings.csv"), "animal,trap,occasion\nA,1,1\nA,2,2\n");
    Files.writeString(study.resolve("README.txt"), "\"");
    Files.writeString(study.resolve(".hidden"), "");
    DataFiles.write(DataFiles.read(study, DEFAULTS), folder.resolve(copy), DEFAULTS);
    Study back = DataFiles.read(folder.resolve(copy), DEFAULTS);
    assertThat(back.tables()).extracting(Table::name).containsExactly("sightings", "traps");
    assertThat(back.table("traps").orElseThrow().cell(0, 1)).isEqualTo("0.5");
  }

  @Test
  void tellsTheFormatByContentAndSaysWhenItGuessesTheEncoding() {
    Study study =
        DataFiles.read(
            new ByteArrayInputStream("ch,site\n01,forêt\n".getBytes(StandardCharsets.ISO_8859_1)),
            "a.inp",
            DEFAULTS);
    assertThat(study.covariates().get(0).levels()).containsExactly("forêt");
    assertThat(study.warnings())
        .singleElement()
        .asString()
        .contains("ReadOptions.Builder.encoding");
  }

  @Test
  void aMissingFileIsBadInput() {
    assertThatThrownBy(() -> DataFiles.read(folder.resolve("none.inp"), DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no such file");
  }

  @Test
  void anEndlessStreamIsRefusedAtTheLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '0';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };
    assertThatThrownBy(() -> DataFiles.read(endless, "stream", DEFAULTS))
        .hasMessageContaining("64 MB");
  }
}
