package dev.resight.engine.evaluation;

import dev.resight.engine.design.Pooled;
import java.util.ArrayList;
import java.util.List;

/** A run of one group's strata. */
record Span(int group, int from, int to) {
  static final int MOST_PIECES = 16;
  private static final int LEAST_PIECE = 1_500;

  /** Cuts all strata into pieces of about equally many records, for threads to share. */
  static List<List<Span>> pieces(List<Pooled> groups) {
    List<List<Span>> pieces = new ArrayList<>();
    int records = 0;
    for (Pooled pooled : groups) {
      records += pooled.histories().length;
    }
    int count = Math.max(1, Math.min(MOST_PIECES, records / LEAST_PIECE));
    long done = 0;
    pieces.add(new ArrayList<>());
    for (int group = 0; group < groups.size(); group++) {
      int[] starts = groups.get(group).starts();
      int from = 0;
      for (int to = 1; to < starts.length; to++) {
        done += starts[to] - starts[to - 1];
        if (pieces.size() < count
            && done * count >= (long) records * pieces.size()
            && done < records) {
          pieces.get(pieces.size() - 1).add(new Span(group, from, to));
          pieces.add(new ArrayList<>());
          from = to;
        }
      }
      if (from == 0 || from < starts.length - 1) {
        pieces.get(pieces.size() - 1).add(new Span(group, from, starts.length - 1));
      }
    }
    return pieces;
  }
}
