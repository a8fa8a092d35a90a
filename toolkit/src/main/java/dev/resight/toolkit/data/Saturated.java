package dev.resight.toolkit.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of the tree of one group's histories, in which each fork is a multinomial. */
final class Saturated {
  /** By code, and last for a dot. */
  private final @Nullable Saturated[] next;

  private double animals;

  private Saturated(int codes) {
    next = new Saturated[codes + 1];
  }

  static double logLikelihood(List<Animals> group, boolean firstEntry) {
    List<Saturated> nodes = new ArrayList<>();
    Map<Integer, Saturated> roots = new HashMap<>();
    for (Animals animals : group) {
      History history = animals.history();
      int codes = history.alphabet().entries().size();
      int given = history.alphabet().keepsBlanks() ? -1 : history.first() - (firstEntry ? 0 : 1);
      Saturated node =
          roots.computeIfAbsent(
              given < 0 ? -1 : given * codes + history.code(given), key -> added(codes, nodes));
      int end = history.isLost() ? history.last() + 1 : history.occasions();
      for (int t = given + 1; t < end; t++) {
        int code = history.sampled(t) ? history.code(t) : codes;
        Saturated child = node.next[code];
        if (child == null) {
          child = added(codes, nodes);
          node.next[code] = child;
        }
        child.animals += animals.number();
        node = child;
      }
    }
    double sum = 0;
    for (Saturated node : nodes) {
      sum += node.fork();
    }
    return sum;
  }

  private static Saturated added(int codes, List<Saturated> nodes) {
    Saturated node = new Saturated(codes);
    nodes.add(node);
    return node;
  }

  private double fork() {
    double all = 0;
    for (int code = 0; code < next.length - 1; code++) {
      all += animals(code);
    }
    double sum = 0;
    for (int code = 0; code < next.length - 1; code++) {
      double some = animals(code);
      sum += some == 0 || some == all ? 0 : some * Math.log(some / all);
    }
    return sum;
  }

  private double animals(int code) {
    Saturated child = next[code];
    return child == null ? 0 : child.animals;
  }
}
