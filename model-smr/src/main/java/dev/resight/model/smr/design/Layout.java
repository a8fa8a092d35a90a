package dev.resight.model.smr.design;

import dev.resight.model.smr.space.Buckets;
import dev.resight.model.smr.survey.Count;
import dev.resight.model.smr.survey.Roster;
import dev.resight.model.smr.survey.Survey;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The survey pooled as far as the model allows, in arrays for the sampler's inner loops, which no
 * one changes. A <em>site</em> is a trap with one context of sigma, so an animal has one kernel
 * value there. A <em>visit</em> is those of a site's occasions that have one rate. Marking traps
 * are further sites, at which no unmarked animal was caught.
 */
public final class Layout {
  public final Buckets buckets;

  /** Each site's position, in the order of the buckets. */
  public final double[] x;

  public final double[] y;

  /** Where each site's visits start; the last entry is their number. */
  public final int[] firstVisit;

  public final int[] siteOfVisit;

  /**
   * The effort of one trial of each visit; under Poisson observation a visit is one trial with all
   * its occasions' effort.
   */
  public final double[] effort;

  public final double[] trials;
  public final boolean[] isMarking;

  /** The cell of sigma, by class and site. */
  public final int[][] sigmaCell;

  /** The cell of lam0, or of the marking baseline, by class and visit. */
  public final int[][] baselineCell;

  public final int[] identificationCell;

  private final Visit[][] resighting;
  private final Visit[] marking;

  private static final class Visit {
    final boolean isMarking;
    final int baseline;
    final int identification;
    double effort;
    int trials;
    int number;

    Visit(boolean isMarking, int baseline, int identification) {
      this.isMarking = isMarking;
      this.baseline = baseline;
      this.identification = identification;
    }

    void add(double more, boolean bernoulli) {
      effort = bernoulli ? more : effort + more;
      trials = bernoulli ? trials + 1 : 1;
    }
  }

  private record Site(double x, double y, int sigma, Map<List<Number>, Visit> visits) {
    Site(Roster traps, int trap, int sigma) {
      this(traps.x(trap), traps.y(trap), sigma, new LinkedHashMap<>());
    }
  }

  /** Pools a survey; counts that are totals for an occasion keep the occasions apart. */
  Layout(Survey survey, List<Predictor> predictors, int classes, boolean keepOccasions) {
    Variables baseline = predictors.get(Parameters.BASELINE).variables();
    Variables sigma = predictors.get(Parameters.SIGMA).variables();
    Variables identification = predictors.get(Parameters.IDENTIFICATION).variables();
    Variables markingBaseline = predictors.get(Parameters.MARKING_BASELINE).variables();
    boolean bernoulli = survey.choices().bernoulli();
    Map<List<Integer>, Site> sites = new LinkedHashMap<>();
    resighting = new Visit[survey.traps().size()][survey.occasions()];
    for (int trap = 0; trap < resighting.length; trap++) {
      for (int occasion = 0; occasion < survey.occasions(); occasion++) {
        double spent = survey.effort(trap, occasion);
        if (spent > 0) {
          Site site =
              sites.computeIfAbsent(
                  List.of(trap, sigma.context(trap, occasion)),
                  key -> new Site(survey.traps(), key.get(0), key.get(1)));
          List<Number> rate =
              List.of(
                  baseline.context(trap, occasion),
                  identification.context(trap, occasion),
                  bernoulli ? spent : 0,
                  keepOccasions ? occasion : 0);
          resighting[trap][occasion] =
              site.visits()
                  .computeIfAbsent(
                      rate, key -> new Visit(false, key.get(0).intValue(), key.get(1).intValue()));
          resighting[trap][occasion].add(spent, bernoulli);
        }
      }
    }
    int markingOccasions = survey.markingOccasions();
    marking = new Visit[markingOccasions > 0 ? survey.markingTraps().size() : 0];
    for (int trap = 0; trap < marking.length; trap++) {
      marking[trap] = new Visit(true, 0, 0);
      for (int occasion = 0; occasion < markingOccasions; occasion++) {
        marking[trap].add(1, bernoulli);
      }
      Site site = new Site(survey.markingTraps(), trap, 0);
      site.visits().put(List.of(), marking[trap]);
      sites.put(List.of(trap), site);
    }
    List<Site> unsorted = List.copyOf(sites.values());
    buckets =
        new Buckets(
            unsorted.stream().mapToDouble(Site::x).toArray(),
            unsorted.stream().mapToDouble(Site::y).toArray());
    List<Site> sorted = Arrays.stream(buckets.order()).mapToObj(unsorted::get).toList();
    List<Visit> visits = sorted.stream().flatMap(site -> site.visits().values().stream()).toList();
    x = sorted.stream().mapToDouble(Site::x).toArray();
    y = sorted.stream().mapToDouble(Site::y).toArray();
    firstVisit = new int[x.length + 1];
    siteOfVisit = new int[visits.size()];
    for (int site = 0; site < x.length; site++) {
      firstVisit[site + 1] = firstVisit[site] + sorted.get(site).visits().size();
      Arrays.fill(siteOfVisit, firstVisit[site], firstVisit[site + 1], site);
    }
    isMarking = new boolean[visits.size()];
    for (int visit = 0; visit < visits.size(); visit++) {
      visits.get(visit).number = visit;
      isMarking[visit] = visits.get(visit).isMarking;
    }
    effort = visits.stream().mapToDouble(visit -> visit.effort).toArray();
    trials = visits.stream().mapToDouble(visit -> visit.trials).toArray();
    identificationCell =
        visits.stream().mapToInt(visit -> identification.cell(visit.identification, 0)).toArray();
    sigmaCell =
        IntStream.range(0, classes)
            .mapToObj(
                group ->
                    sorted.stream().mapToInt(site -> sigma.cell(site.sigma(), group)).toArray())
            .toArray(int[][]::new);
    baselineCell =
        IntStream.range(0, classes)
            .mapToObj(
                group ->
                    visits.stream()
                        .mapToInt(
                            visit ->
                                (visit.isMarking ? markingBaseline : baseline)
                                    .cell(visit.baseline, group))
                        .toArray())
            .toArray(int[][]::new);
  }

  public int sites() {
    return x.length;
  }

  public int visits() {
    return effort.length;
  }

  /** Returns the visit of a sighting at a trap. */
  public int visit(Count count) {
    return resighting[count.trap()][count.occasion()].number;
  }

  /** Returns the visit of a capture at a marking trap. */
  public int markingVisit(Count count) {
    return marking[count.trap()].number;
  }

  /**
   * Returns the visits that a count could have come from: its trap's, or every open trap's if it is
   * a total for an occasion.
   */
  List<Integer> sources(Count count) {
    return count.trap() >= 0
        ? List.of(visit(count))
        : Arrays.stream(resighting)
            .map(trap -> trap[count.occasion()])
            .filter(Objects::nonNull)
            .map(visit -> visit.number)
            .toList();
  }
}
