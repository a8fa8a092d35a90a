package dev.resight.integration;

import static dev.resight.integration.Run.resight;
import static dev.resight.integration.Run.results;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Does what each message says. The right answer is read off the table itself. */
class RemediesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(resources = "/field/remedies.txt", delimiter = '|', quoteCharacter = '`')
  void theFlagsOfAMessageSettleIt(
      String table, @Nullable String flags, String code, String remedy, String study)
      throws IOException {
    Sample sample = Sample.file(folder, table);
    Run before = sample.convert(flags);
    if (code.equals("refused")) {
      before.refused(remedy);
    }
    String message =
        before.err().lines().filter(line -> line.contains(remedy)).findFirst().orElse("");
    assertThat(message).as(before.err()).endsWith(code.equals("refused") ? "." : "[" + code + "]");
    Run after = sample.convert(Objects.toString(flags, "") + " " + remedy);
    assertThat(Sample.study(after)).isEqualTo(study);
    assertThat(after.err()).doesNotContain(message);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/field/choices.txt", delimiter = '|', quoteCharacter = '`')
  void aChoiceOrAnEditThatAMessageAsksForSettlesIt(
      String table,
      @Nullable String flags,
      String remedy,
      @Nullable String mended,
      @Nullable String chosen,
      String study)
      throws IOException {
    assertThat(Sample.file(folder, table).convert(flags).err()).contains(remedy);
    Run after = Sample.file(folder, mended == null ? table : mended).convert(chosen);
    assertThat(Sample.study(after)).isEqualTo(study);
    if (!Objects.toString(chosen, "").contains(remedy)) {
      assertThat(after.err()).doesNotContain(remedy);
    }
  }

  @Test
  void aTypeWithNoSessionsNamesTheFlagsThatRemoveThem() throws IOException {
    Object[] log = {
      "fit",
      Project.example("field-log.csv"),
      Sample.words(
          "--where plot=north --only species=vole --code untagged=none --day-starts 12:00"
              + " --session-gap 30")
    };
    resight(log, "-t", "closed").refused("--per session");
    assertThat(results(log, "-t", "closed", "--per", "session").fits().get(0).estimates("N"))
        .hasSize(3);
    resight(log, "-t", "cjs").refused("--pool session");
    assertThat(results(log, "-t", "cjs", "--pool", "session").fits().get(0).study().occasions())
        .isEqualTo(3);
  }

  @Test
  void eitherMeaningOfAgeCanBeHad() throws IOException {
    String rows =
        "~111,9,0,1~110,7,0,1~101,4,1,1~100,8,0,1~011,6,0,0~010,9,0,0~111,5,1,1~100,2,1,1";
    Object[] fit = {"fit", Sample.file(folder, "ch,freq,age1,age2" + rows).path(), "-t", "cjs"};
    resight(fit, "-m", "Phi(~age)").refused("age1", "write age_", "write factor(Age)");
    Fit columns = results(fit, "-m", "Phi(~age_)").fits().get(0);
    Fit design = results(fit, "-m", "Phi(~factor(Age))").fits().get(0);
    // Under another name the columns clash with nothing.
    Sample.file(folder, "ch,freq,old1,old2" + rows);
    assertThat(columns.minus2LogL().orElseThrow())
        .isCloseTo(
            results(fit, "-m", "Phi(~old)").fits().get(0).minus2LogL().orElseThrow(), within(1e-6));
    assertThat(design.minus2LogL().orElseThrow())
        .isCloseTo(
            results(fit, "-m", "Phi(~age)").fits().get(0).minus2LogL().orElseThrow(), within(1e-6));
  }
}
