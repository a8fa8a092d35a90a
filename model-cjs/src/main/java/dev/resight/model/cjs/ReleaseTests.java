package dev.resight.model.cjs;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.Group;
import dev.resight.spi.Occasions;
import dev.resight.toolkit.data.Animals;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.History;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Tests 2 and 3 of Program RELEASE (Burnham et al. 1987), of the model with time-dependent survival
 * and recapture in each group. Each is a sum of {@link Contingency} tables, one for each group and
 * occasion, and for each pattern of dots from that occasion on.
 *
 * <ul>
 *   <li>2: of animals caught both before or on the occasion and after it, whether they were caught
 *       on it against when they were next caught.
 *   <li>3.SR: of animals released on it, whether they were new against whether they were seen
 *       again.
 *   <li>3.Sm: of those seen again, whether they were new against whether that was at the next
 *       chance.
 * </ul>
 */
final class ReleaseTests {
  private ReleaseTests() {}

  static List<ChiSquareTest> of(Histories histories, Occasions occasions) {
    List<Contingency> two = new ArrayList<>();
    List<Contingency> seenAgain = new ArrayList<>();
    List<Contingency> seenWhen = new ArrayList<>();
    List<Group> groups = histories.study().groups();
    int count = occasions.count();
    for (int group = 0; group < groups.size(); group++) {
      for (int t = 1; t < count - 1; t++) {
        String place =
            "time "
                + occasions.label(t)
                + (groups.size() > 1 ? " in group " + groups.get(group).name() : "");
        for (List<Animals> alike : bySampling(histories.animals(group), t)) {
          Contingency[] tables = {
            new Contingency(place, count - t - 1),
            new Contingency(place, 2),
            new Contingency(place, 2)
          };
          for (Animals animals : alike) {
            enter(animals, t, tables);
          }
          two.add(tables[0]);
          seenAgain.add(tables[1]);
          seenWhen.add(tables[2]);
        }
      }
    }
    List<Contingency> three = Stream.concat(seenAgain.stream(), seenWhen.stream()).toList();
    return List.of(
        Contingency.sum("TEST 2 (trap response)", two),
        Contingency.sum("TEST 3.SR (transience)", seenAgain),
        Contingency.sum("TEST 3.Sm (time to recapture)", seenWhen),
        Contingency.sum("TEST 3", three),
        Contingency.sum("TEST 2 + TEST 3", Stream.concat(two.stream(), three.stream()).toList()));
  }

  /** Sorts the animals known to be alive on an occasion by their dots from then on. */
  private static Collection<List<Animals>> bySampling(List<Animals> group, int occasion) {
    Map<String, List<Animals>> alike = new TreeMap<>();
    for (Animals animals : group) {
      History history = animals.history();
      if (history.first() <= occasion && occasion <= history.last() && history.sampled(occasion)) {
        String dots =
            history.text().indexOf('.', occasion) < 0
                ? ""
                : history.text().substring(occasion).replace('1', '0');
        alike.computeIfAbsent(dots, key -> new ArrayList<>()).add(animals);
      }
    }
    return alike.values();
  }

  private static void enter(Animals animals, int occasion, Contingency[] tables) {
    History history = animals.history();
    int next = history.text().indexOf('1', occasion + 1);
    boolean isNew = history.first() == occasion;
    if (next >= 0) {
      tables[0].add(history.seen(occasion), next - occasion - 1, animals.number());
    }
    if (history.released(occasion)) {
      tables[1].add(isNew, next >= 0 ? 0 : 1, animals.number());
      if (next >= 0) {
        int firstMiss = history.text().indexOf('0', occasion + 1);
        tables[2].add(isNew, firstMiss >= 0 && firstMiss < next ? 1 : 0, animals.number());
      }
    }
  }
}
