package dev.resight.io.table.spatial;

import dev.resight.io.table.log.Event;

/**
 * What a camera saw.
 *
 * @param event {@code SEEN} for an identified mark, or else {@code UNMARKED} or {@code
 *     UNIDENTIFIED}
 * @param animal the mark's id; otherwise empty
 * @param trap the camera's place
 * @param day the day that it counts for
 * @param second the seconds from 1970
 * @param count the animals
 * @param row its row in the table of records
 */
record Sighting(Event event, String animal, String trap, int day, long second, int count, int row) {
  Sighting asUnmarked() {
    return new Sighting(Event.UNMARKED, "", trap, day, second, count, row);
  }

  Sighting withCount(int animals) {
    return new Sighting(event, animal, trap, day, second, animals, row);
  }
}
