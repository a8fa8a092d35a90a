package dev.resight.report;

import static dev.resight.report.Examples.written;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.resight.api.CellIndex;
import dev.resight.api.ChiSquareTest;
import dev.resight.api.CountSeries;
import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.GoodnessOfFit;
import dev.resight.api.Group;
import dev.resight.api.ModelSet;
import dev.resight.api.Posterior;
import dev.resight.api.PosteriorSummary;
import dev.resight.api.Provenance;
import dev.resight.api.StudySummary;
import dev.resight.api.Surface;
import dev.resight.api.wording.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The promise that saved results always open. The files are real ones; their README gives the
 * commands.
 */
class VersionOneTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "likelihood",
        "covariates",
        "model-set",
        "replay",
        "closed-form",
        "mcmc",
        "spatial"
      })
  void aSavedFileOpensWholeAndCanBeShown(String kind) throws IOException {
    String saved = saved(kind);
    ModelSet set = Examples.read(saved);
    Map<String, Object> then = values(saved);
    then.remove("/version");
    assertThat(values(written(set, Format.JSON))).containsAllEntriesOf(then);
    assertThat(Reports.text(set))
        .contains(kind.equals("spatial") ? "did not converge" : "Abundance is estimated at");
    assertThat(written(set, Format.CSV)).contains(",N,");
    assertThat(written(set, Format.HTML)).contains("<svg");
  }

  /** The estimates are those of the MARK book's logit-normal example. */
  @Test
  void theBooksAbundancesArePrinted() throws IOException {
    assertThat(Reports.text(Examples.read(saved("likelihood"))))
        .containsSubsequence("Abundance", "112.98", "87.43", "77.94", "Other estimates");
  }

  /**
   * Fails when a result gains a part that is not saved, which the round trip alone would not
   * notice.
   */
  @ParameterizedTest
  @ValueSource(
      classes = {
        ModelSet.Builder.class,
        Fit.Builder.class,
        Estimate.Builder.class,
        Wording.Builder.class,
        PosteriorSummary.Builder.class,
        CellIndex.Builder.class,
        Curve.Builder.class,
        ChiSquareTest.Builder.class,
        GoodnessOfFit.Builder.class,
        Posterior.Builder.class,
        Surface.Builder.class,
        Provenance.Builder.class,
        StudySummary.Builder.class,
        Group.Builder.class,
        CountSeries.Builder.class
      })
  void everyPartOfAResultHasAField(Class<?> builder) {
    Map<String, String> renamed =
        Map.of("betas", "beta", "delta", "deltaAicc", "value", "estimate", "standardError", "se");
    // It holds the numbers that reports withhold, and only a fit that asks for it has it.
    List<String> unsaved = List.of("wholeMatrix");
    String json =
        IntStream.range(0, 20)
            .mapToObj(seed -> written(new AnyResults(seed).set(), Format.JSON))
            .collect(Collectors.joining());
    Stream<String> parts =
        Arrays.stream(builder.getMethods())
            .filter(method -> method.getReturnType() == builder && method.getParameterCount() == 1)
            .map(Method::getName)
            .filter(part -> !unsaved.contains(part));
    assertThat(
            parts.filter(part -> !json.contains("\"" + renamed.getOrDefault(part, part) + "\":")))
        .isEmpty();
  }

  private static String saved(String kind) throws IOException {
    try (InputStream in = VersionOneTest.class.getResourceAsStream("version-1/" + kind + ".json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Returns every value by its path, read without the code under test. */
  private static Map<String, Object> values(String json) throws IOException {
    Map<String, Object> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          values.put(
              parser.getParsingContext().pathAsPointer().toString(),
              token.isNumeric() ? parser.getNumberValue() : parser.getText());
        }
      }
    }
    return values;
  }
}
