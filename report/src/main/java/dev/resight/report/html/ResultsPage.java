package dev.resight.report.html;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.ModelSet;
import dev.resight.report.outline.Block;
import dev.resight.report.outline.EstimateTables;
import dev.resight.report.outline.FitOutline;
import dev.resight.report.outline.MethodsOutline;
import dev.resight.report.outline.ResultsOutline;
import dev.resight.report.outline.StudyOutline;
import dev.resight.report.plot.CurvePlots;
import dev.resight.report.plot.EstimatePlots;
import dev.resight.report.plot.FrequencyPlots;
import dev.resight.report.plot.Plot;
import dev.resight.report.plot.SamplerPlots;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the sections and plots of a set of fits in order on a page. */
public final class ResultsPage {
  private static final int MOST_OTHER_MODELS = 30;
  private static final int MOST_MODELS_IN_A_PLOT = 10;

  private ResultsPage() {}

  /** Writes the whole page. */
  public static void write(ModelSet set, Writer out) throws IOException {
    ResultsOutline outline = new ResultsOutline(set);
    Page page = new Page();
    page.add(outline.opening());
    page.add(outline.warnings());
    page.add(outline.models());
    page.add(outline.headline());
    if (!set.fits().isEmpty()) {
      page.plots("", headlinePlots(set, outline));
      page.add(outline.details());
      page.plots(
          "Plots of estimates" + ResultsOutline.AVERAGED,
          new EstimatePlots(set.fits().get(0)).others(set.averaged()));
      for (int position : outline.detailed()) {
        plots(page, set.fits().get(position), outline.whose(position));
      }
      otherModels(page, set, outline);
      page.add(StudyOutline.of(set.fits().get(0).study()));
      page.add(MethodsOutline.of(set));
    }
    page.writeTo(out);
  }

  private static List<Plot> headlinePlots(ModelSet set, ResultsOutline outline) {
    List<Estimate> averages =
        set.averaged().stream()
            .filter(row -> EstimateTables.isHeadline(row) && row.value().isPresent())
            .toList();
    EstimatePlots averaged = new EstimatePlots(set.fits().get(0));
    // Where each average stands alone, how it varies between models says more than its one point.
    if (!averages.isEmpty() && averages.stream().allMatch(row -> row.at().isEmpty())) {
      Map<String, Fit> models = new LinkedHashMap<>();
      outline.ranked().stream()
          .filter(position -> set.fits().get(position).weight().isPresent())
          .limit(MOST_MODELS_IN_A_PLOT)
          .forEach(
              position -> models.put(Integer.toString(position + 1), set.fits().get(position)));
      return averages.stream().map(average -> averaged.acrossModels(average, models)).toList();
    }
    List<Plot> plots = new ArrayList<>(averaged.headline(averages, ResultsOutline.AVERAGED));
    for (int position : outline.detailed()) {
      Fit fit = set.fits().get(position);
      plots.addAll(SamplerPlots.map(fit, outline.whose(position)));
      plots.addAll(
          new EstimatePlots(fit).headline(EstimateTables.all(fit), outline.whose(position)));
    }
    return plots;
  }

  private static void plots(Page page, Fit fit, String whose) throws IOException {
    CurvePlots plots = new CurvePlots(fit);
    page.plots(
        "Plots of estimates" + whose, new EstimatePlots(fit).others(EstimateTables.all(fit)));
    page.plots("Covariate curves" + whose, plots.curves());
    page.plots("Profile likelihoods" + whose, plots.profiles());
    page.plots("Observed and expected" + whose, FrequencyPlots.of(fit));
    page.plots("Traces and posteriors" + whose, SamplerPlots.draws(fit));
  }

  private static void otherModels(Page page, ModelSet set, ResultsOutline outline)
      throws IOException {
    List<Integer> others =
        outline.ranked().stream()
            .filter(
                position ->
                    !outline.detailed().contains(position)
                        && set.fits().get(position).status() != Fit.Status.FAILED)
            .toList();
    if (others.isEmpty()) {
      return;
    }
    page.add(List.of(new Block.Heading("The other models")));
    for (int position : others.subList(0, Math.min(others.size(), MOST_OTHER_MODELS))) {
      Fit fit = set.fits().get(position);
      FitOutline sections = new FitOutline(fit, outline.whose(position));
      page.fold("Model " + (position + 1) + ": " + fit.model());
      page.add(List.of(new Block.Facts(sections.facts())));
      page.add(sections.headline());
      page.add(sections.details());
      page.plots("Covariate curves" + outline.whose(position), new CurvePlots(fit).curves());
      page.endFold();
    }
    if (others.size() > MOST_OTHER_MODELS) {
      page.add(
          List.of(
              new Block.Paragraph(
                  "The csv and json formats hold the estimates of the remaining "
                      + (others.size() - MOST_OTHER_MODELS)
                      + " too.")));
    }
  }
}
