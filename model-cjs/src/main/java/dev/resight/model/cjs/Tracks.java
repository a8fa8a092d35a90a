package dev.resight.model.cjs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The slots that an animal meets, interval by interval. Cohorts whose slots agree from the later
 * one's release on share a track, and with it the chance of never being seen again.
 */
final class Tracks {
  private final Layout layout;
  private final List<Track> tracks = new ArrayList<>();
  private final int[] ofCohort;
  private final Map<String, Integer> dotted = new HashMap<>();

  /** Slots by interval; {@code powers} is null where the interval is 1. */
  static final class Track {
    final int[] phi;
    final int[] p;
    final @Nullable Power[] powers;

    Track(int[] phi, int[] p, @Nullable Power[] powers) {
      this.phi = phi;
      this.p = p;
      this.powers = powers;
    }
  }

  Tracks(Layout layout) {
    this.layout = layout;
    int intervals = layout.intervals;
    ofCohort = new int[intervals];
    Map<List<Number>, Power> shared = new HashMap<>();
    for (int cohort = 0; cohort < intervals; cohort++) {
      if (cohort == 0 || !agrees(tracks.get(tracks.size() - 1), cohort)) {
        Track track = new Track(new int[intervals], new int[intervals], new Power[intervals]);
        for (int t = cohort; t < intervals; t++) {
          double length = layout.occasions.interval(t);
          track.phi[t] = layout.phi(0, cohort, t);
          track.p[t] = layout.p(0, cohort, t);
          if (length != 1) {
            track.powers[t] =
                shared.computeIfAbsent(List.of(track.phi[t], length), key -> new Power(length));
          }
        }
        tracks.add(track);
      }
      ofCohort[cohort] = tracks.size() - 1;
    }
  }

  private boolean agrees(Track track, int cohort) {
    for (int t = cohort; t < layout.intervals; t++) {
      if (track.phi[t] != layout.phi(0, cohort, t) || track.p[t] != layout.p(0, cohort, t)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of the track of a history that begins before the last occasion. */
  int of(History history) {
    int plain = ofCohort[history.first()];
    if (history.dots().isEmpty()) {
      return plain;
    }
    return dotted.computeIfAbsent(
        plain + " " + history.dots(),
        key -> {
          Track track = tracks.get(plain);
          int[] p = track.p.clone();
          for (int t = history.first(); t < p.length; t++) {
            p[t] = history.sampled(t + 1) ? p[t] : Layout.NONE;
          }
          tracks.add(new Track(track.phi, p, track.powers));
          return tracks.size() - 1;
        });
  }

  Track get(int number) {
    return tracks.get(number);
  }
}
