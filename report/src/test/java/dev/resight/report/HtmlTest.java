package dev.resight.report;

import static dev.resight.report.Examples.fit;
import static dev.resight.report.Examples.set;
import static dev.resight.report.Examples.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Frequency;
import dev.resight.api.GoodnessOfFit;
import dev.resight.api.ModelSet;
import dev.resight.api.Posterior;
import dev.resight.api.Provenance;
import dev.resight.api.Range;
import dev.resight.api.Surface;
import dev.resight.api.Trace;
import dev.resight.api.Warning;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Pages are parsed as a browser would parse them; expected contents are the inputs. */
class HtmlTest {
  private static Document page(ModelSet set) {
    return Jsoup.parse(written(set, Format.HTML));
  }

  @Test
  void thePageHasEverySectionAndANoteWherePlotsCannotBeDrawn() {
    Document page =
        page(
            set(
                fit().warnings(List.of(Warning.of("boundary", "At zero."))),
                fit().delta(2).weight(0.2)));
    assertThat(page.select("main > h2").eachText())
        .containsSubsequence(
            "Warnings",
            "Models, ranked by AICc",
            "Abundance (model 1, the best)",
            "The other models",
            "What was read",
            "Methods",
            "Citations");
    assertThat(page.text())
        .contains("112.98", "At zero.", "A. Author (2009).", "This plot is not drawn.");
  }

  @Test
  void theOneScriptIsTheOneThatThePolicyAllows() throws NoSuchAlgorithmException {
    Document page = page(set(fit()));
    String script = page.select("script").first().data();
    assertThat(script).contains("d3js.org v7", "Permission to use", "figure[data-plot]");
    assertThat(page.select("meta[http-equiv]").attr("content"))
        .contains(
            "default-src 'none'",
            Base64.getEncoder()
                .encodeToString(
                    MessageDigest.getInstance("SHA-256")
                        .digest(script.getBytes(StandardCharsets.US_ASCII))));
  }

  @Property(seed = "4", tries = 20)
  void noLabelBecomesMarkupAndNothingIsFetched(@ForAll long seed) {
    Document page = page(new AnyResults(seed).set());
    assertThat(page.select("main *"))
        .extracting(Element::tagName)
        .isSubsetOf(
            "h1",
            "h2",
            "p",
            "dl",
            "dt",
            "dd",
            "ul",
            "li",
            "div",
            "table",
            "thead",
            "tbody",
            "tr",
            "th",
            "td",
            "figure",
            "figcaption",
            "details",
            "summary");
    assertThat(page.select("[src], [href], [onerror], link")).isEmpty();
    assertThat(page.select("script")).hasSizeLessThan(2);
  }

  @Test
  void aLabelIsShownAsItWasTyped() {
    String label = "<script>'Mâle' &amp;";
    Document page =
        page(
            set(
                fit()
                    .reals(
                        List.of(
                            Estimate.builder("N", Range.ABUNDANCE)
                                .value(9)
                                .at(Map.of("sex", label))
                                .build()))));
    assertThat(page.select("td").eachText()).contains(label);
    assertThat(page.select("figure").attr("data-plot")).contains("<script>'M\\u00E2le' &amp;");
  }

  @Test
  void aLoneAverageIsPlottedBesideItsModelsBestFirst() {
    Function<Double, List<Estimate>> total =
        value -> List.of(Estimate.builder("N", Range.ABUNDANCE).value(value).build());
    ModelSet set =
        set(
                fit().reals(total.apply(10.0)).delta(2).weight(0.25),
                fit().reals(total.apply(30.0)).weight(0.75))
            .toBuilder()
            .averaged(total.apply(25.0))
            .build();
    assertThat(page(set).select("figure").attr("data-plot"))
        .contains("[\"average\",\"2\",\"1\"], \"y\": [25.0,30.0,10.0]");
  }

  @Test
  void eachPartOfAFitGetsItsPlot() {
    Curve curve = Curve.builder("p").variable("mass").x(1, 2).y(0.2, 0.3).build();
    Fit.Builder fit =
        fit()
            .curves(List.of(curve))
            .profiles(List.of(curve))
            .goodnessOfFit(
                GoodnessOfFit.builder().frequencies(List.of(Frequency.of("101", 3, 2.5))).build())
            .posterior(
                Posterior.builder()
                    .traces(List.of(Trace.of("N", new double[][] {{5, 6}, {6, 8}})))
                    .build())
            .surface(
                Surface.builder(0, 0, 1, new double[][] {{1}})
                    .sites(new double[][] {{0.5, 0.5}})
                    .build());
    assertThat(page(set(fit)).select("figure").eachAttr("data-plot")).hasSize(7);
    fit.provenance(Provenance.builder().options(Map.of("profile", "true")).build());
    Document page = page(set(fit));
    assertThat(page.select("figure").eachAttr("data-plot"))
        .extracting(plot -> plot.split("\"", -1)[3])
        .containsExactly(
            "map", "intervals", "lines", "lines", "bars", "scatter", "traces", "histogram");
    // Whole numbers get a bar each: one 5, two 6s, no 7 and one 8 in four draws.
    assertThat(page.select("figure").last().attr("data-plot"))
        .contains("\"x\": [4.5,5.5,6.5,7.5,8.5], \"y\": [0.25,0.5,0.0,0.25]");
  }
}
