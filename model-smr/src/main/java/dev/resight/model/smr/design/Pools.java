package dev.resight.model.smr.design;

import dev.resight.model.smr.survey.Count;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Poisson counts of animals that were not told apart. A pool is one count above zero; a link says
 * that a visit adds to its mean. No one changes the arrays.
 */
public final class Pools {
  /** Each pool's count. */
  public final double[] count;

  /** Where each site's links start; the last entry is their number. */
  public final int[] firstLink;

  public final int[] visitOfLink;
  public final int[] poolOfLink;

  /** The pool of each site's first link; one past the last pool if it has none. */
  public final int[] firstPool;

  Pools(Layout layout, List<Count> counts) {
    Map<List<Integer>, Double> pooled = new LinkedHashMap<>();
    counts.stream()
        .filter(each -> each.count() > 0)
        .forEach(each -> pooled.merge(layout.sources(each), (double) each.count(), Double::sum));
    count = pooled.values().stream().mapToDouble(total -> total).toArray();
    List<int[]> links = new ArrayList<>();
    int pool = 0;
    for (List<Integer> visits : pooled.keySet()) {
      for (int visit : visits) {
        links.add(new int[] {visit, pool});
      }
      pool++;
    }
    links.sort(Comparator.comparingInt(link -> link[0]));
    visitOfLink = links.stream().mapToInt(link -> link[0]).toArray();
    poolOfLink = links.stream().mapToInt(link -> link[1]).toArray();
    firstLink = new int[layout.sites() + 1];
    for (int visit : visitOfLink) {
      firstLink[layout.siteOfVisit[visit] + 1]++;
    }
    firstPool = new int[layout.sites()];
    for (int site = 0; site < layout.sites(); site++) {
      firstPool[site] = firstLink[site + 1] > 0 ? poolOfLink[firstLink[site]] : count.length;
      firstLink[site + 1] += firstLink[site];
    }
  }
}
