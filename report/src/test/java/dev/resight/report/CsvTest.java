package dev.resight.report;

import static dev.resight.report.Examples.fit;
import static dev.resight.report.Examples.set;
import static dev.resight.report.Examples.written;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.resight.api.Estimate;
import dev.resight.api.ModelSet;
import dev.resight.api.Prediction;
import dev.resight.api.Range;
import dev.resight.api.Warning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected cells are the inputs, under the columns of docs/results.md. */
class CsvTest {
  private static List<Map<String, String>> rows(ModelSet set, String kind) {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(written(set, Format.CSV))) {
      return reader.stream()
          .map(NamedCsvRecord::getFieldsAsMap)
          .filter(row -> kind.equals(row.get("kind")))
          .toList();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  @Test
  void anEstimateIsOneRowAtFullPrecision() {
    assertThat(rows(set(fit()), "real").get(1))
        .containsAllEntriesOf(
            Map.of(
                "fit",
                "1",
                "parameter",
                "N",
                "session",
                "1",
                "estimate",
                "112.9773",
                "upper",
                "136.0249",
                "status",
                "estimated"));
    assertThat(rows(set(fit()), "beta").get(0))
        .containsEntry("estimate", "-0.951")
        .containsEntry("session", "");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "=1+1, '=1+1",
        "@SUM(A1), '@SUM(A1)",
        "+A1, '+A1",
        "-2+3, '-2+3",
        "\" =A1\", ' =A1",
        "-1.5, -1.5",
        "\"a,b\", \"a,b\""
      })
  void aLabelIsNeverAFormula(String label, String cell) {
    assertThat(
            rows(
                    set(
                        fit()
                            .reals(
                                List.of(
                                    Estimate.builder("N", Range.ABUNDANCE)
                                        .at(Map.of(label, label))
                                        .build()))),
                    "real")
                .get(0))
        .containsEntry(cell, cell);
  }

  @Test
  void warningsHaveRowsAndMarkTheEstimatesTheyConcern() {
    ModelSet set =
        set(fit().warnings(List.of(Warning.of("boundary", "At zero.")))).toBuilder()
            .warnings(List.of(Warning.of("empty-history", "Empty.")))
            .build();
    assertThat(rows(set, "warning"))
        .extracting(row -> row.get("message"))
        .containsExactly("At zero.", "Empty.");
    assertThat(rows(set, "real").get(1)).containsEntry("warnings", "empty-history boundary");
  }

  @Test
  void aCovariateNamedAsAColumnGetsItsOwn() {
    Prediction prediction = Prediction.of(Map.of("weight", 20.5), fit().build().reals());
    assertThat(rows(set(fit().predictions(List.of(prediction))), "prediction").get(0))
        .containsEntry("at_weight", "20.5")
        .containsEntry("weight", "1");
  }

  @Property(seed = "3", tries = 40)
  void anyResultsMakeOneRectangularTable(@ForAll long seed) {
    ModelSet set = new AnyResults(seed).set();
    assertThat(rows(set, "real"))
        .hasSize(set.fits().stream().mapToInt(fit -> fit.reals().size()).sum());
  }
}
