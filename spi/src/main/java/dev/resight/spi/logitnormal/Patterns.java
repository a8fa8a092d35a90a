package dev.resight.spi.logitnormal;

import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The records' sessions, reduced to what their probability depends on: which chances are
 * multiplied, in any order. Under a constant p, that is the number of sightings.
 */
final class Patterns {
  /** For each distinct triple of slots of p, sigma and r, an occasion that has it. */
  final int[] channels;

  /** Each pattern's factors, in order: twice the channel, plus 1 for a sighting. */
  final int[][] factors;

  /** The pattern of each record in each session, record by record; -1 where it is all dots. */
  final int[] ofRecords;

  Patterns(Sessions sessions, Sample sample) {
    int[] p = sample.slots(SightingModel.P);
    int[] sigma = sample.slots(SightingModel.SIGMA);
    int[] r = sample.slots(SightingModel.R);
    Map<List<Integer>, Integer> channelNumbers = new HashMap<>();
    int[] channelOf = new int[p.length];
    int[] occasions = new int[p.length];
    for (int i = 0; i < p.length; i++) {
      List<Integer> slots = List.of(p[i], sigma[sessions.sessionOf(i)], r.length == 0 ? -1 : r[i]);
      channelOf[i] = channelNumbers.computeIfAbsent(slots, key -> channelNumbers.size());
      occasions[channelOf[i]] = i;
    }
    channels = Arrays.copyOf(occasions, channelNumbers.size());

    // A string of the factors is a key that needs no class of its own.
    Map<String, Integer> numbers = new HashMap<>();
    char[] entries = new char[p.length];
    ofRecords = new int[sample.records() * sessions.count()];
    for (int at = 0; at < ofRecords.length; at++) {
      String history = sample.history(at / sessions.count());
      int session = at % sessions.count();
      int length = 0;
      for (int i = sessions.start(session); i < sessions.end(session); i++) {
        if (history.charAt(i) != '.') {
          entries[length++] = (char) (2 * channelOf[i] + history.charAt(i) - '0');
        }
      }
      Arrays.sort(entries, 0, length);
      ofRecords[at] =
          length == 0
              ? -1
              : numbers.computeIfAbsent(new String(entries, 0, length), key -> numbers.size());
    }
    int[][] found = new int[numbers.size()][];
    numbers.forEach((key, number) -> found[number] = key.chars().toArray());
    factors = found;
  }
}
