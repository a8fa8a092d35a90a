package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.source.tree.LiteralTree;
import dev.resight.all.StudyReader;
import dev.resight.api.FitOptions;
import dev.resight.api.Problem;
import dev.resight.api.ReadOptions;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.api.text.Remedies;
import dev.resight.report.Reports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A message names a flag on the command line, and the method behind it in Java. */
class JavaRemediesTest {
  private static final List<Class<?>> OWNERS =
      List.of(
          ReadOptions.Builder.class, FitOptions.Builder.class, StudyBuilder.class, Reports.class);

  @Test
  void everyFlagInTheLibrarysTextBecomesAMethodThatExists() throws IOException {
    Pattern flag = Pattern.compile("--[a-z][a-z-]*");
    List<String> flags =
        Sources.all(Sources.without("cli", "benchmarks"), LiteralTree.class).stream()
            .flatMap(literal -> flag.matcher(String.valueOf(literal.getValue())).results())
            .map(MatchResult::group)
            .distinct()
            .toList();
    List<String> methods = new ArrayList<>();
    for (Class<?> owner : OWNERS) {
      String name = owner.getCanonicalName().substring(owner.getPackageName().length() + 1);
      Stream.of(owner.getMethods()).forEach(method -> methods.add(name + "." + method.getName()));
    }
    assertThat(flags).contains("--sheet", "--c-hat").map(Remedies::forCaller).isSubsetOf(methods);
  }

  @Test
  void oneFaultIsWordedForEachCaller(@TempDir Path folder) throws IOException {
    Sample sample = Sample.file(folder, "id,date~a,01/02/2024~a,02/01/2024~b,02/01/2024");
    sample.convert(null).refused("--date-order");
    assertThatThrownBy(() -> StudyReader.with(ReadOptions.defaults()).data(sample.path()).read())
        .hasMessageContaining("ReadOptions.Builder.dateOrder(DMY)")
        .hasMessageNotContaining("--");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Choose one with --sheet.          | Choose one with ReadOptions.Builder.sheet.
          Give --per session,plot.          | Give ReadOptions.Builder.per(List.of("session", "plot")).
          Give --per in place of it.        | Give ReadOptions.Builder.per in place of it.
          Give --code 'dead=A,B $1'.        | Give ReadOptions.Builder.codes(Map.of("A", "dead", "B $1", "dead")).
          Give --column dead= with no name. | Give ReadOptions.Builder.columns(Map.of("dead", "")) with no name.
          Give --year-starts 07-01.         | Give ReadOptions.Builder.yearStarts(MonthDay.parse("--07-01")).
          Give --intervals 1,2.5.           | Give ReadOptions.Builder.intervals(List.of(1.0, 2.5)).
          See 'resight types'.              | See Resight.types().
          It holds "--sheet" and --other.   | It holds "--sheet" and --other.
          """)
  void aFlagsValueBecomesTheArguments(String written, String inJava) {
    assertThat(Problem.of("here", "Wrong.", written).remedy()).isEqualTo(inJava);
    assertThat(Problem.of("here", "Wrong.", inJava).remedy()).isEqualTo(inJava);
  }

  @Test
  void aReadersWarningNamesTheMethod(@TempDir Path folder) throws IOException {
    Sample sample =
        Sample.file(
            folder, "id,date~a,2024-01-01~a,2024-01-02~b,2024-01-02~b,2024-06-01~a,2024-06-02");
    assertThat(StudyReader.with(ReadOptions.defaults()).data(sample.path()).read().warnings())
        .map(Warning::message)
        .anyMatch(message -> message.contains("ReadOptions.Builder."))
        .noneMatch(message -> message.contains("--"));
  }

  @Test
  void aWarningThatWasSavedOrThatACallerMadeKeepsItsWords() {
    assertThat(Warning.of("any", "Give --sheet.").message()).isEqualTo("Give --sheet.");
  }
}
