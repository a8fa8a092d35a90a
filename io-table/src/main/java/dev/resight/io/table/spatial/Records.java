package dev.resight.io.table.spatial;

import dev.resight.api.InputException;
import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Clock;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Entries;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.column.Species;
import dev.resight.io.table.column.Spellings;
import dev.resight.io.table.log.Codes;
import dev.resight.io.table.log.Event;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads a table of camera records into sightings, each counted once. */
final class Records {
  private final Frame frame;
  final int dates;
  private final int[] days;
  private final int[] seconds;
  private final int ids;

  /**
   * Reads the times first, since the many dates here may settle the order of the deployments' few.
   */
  Records(Frame frame) {
    this.frame = frame;
    int stamp =
        frame.options().columns().containsKey("date")
            ? -1
            : frame.find("DateTimeOriginal", "eventStart");
    dates = stamp >= 0 ? frame.take(stamp, "date") : frame.take(Role.DATE);
    ids = frame.take(Role.ID);
    frame.dropOthers();
    keepAnimals();
    keepOneLevel();
    days = Dates.days(frame, dates, true);
    seconds = Clock.read(frame, dates);
  }

  /** Returns the seconds by which the times are ahead of UTC, if all state the same. */
  OptionalInt zone() {
    List<OptionalInt> zones = frame.values(dates).map(Clock::zone).distinct().limit(2).toList();
    return zones.size() == 1 ? zones.get(0) : OptionalInt.empty();
  }

  private void keepAnimals() {
    int type = frame.take(frame.find("observationType"), "kind");
    int species = frame.take(Species.column(frame), "species");
    List<String> found = Species.in(frame, species);
    IntPredicate animal =
        row ->
            (type < 0 || frame.cell(row, type).equalsIgnoreCase("animal"))
                && (found.isEmpty() || !Decimals.isGap(frame.cell(row, species)));
    int[] doubtful =
        frame.rows(
            row -> !animal.test(row) && !frame.cell(row, type).matches("(?i)blank|human|vehicle"));
    if (doubtful.length > 0) {
      frame.warn(
          "unclassified",
          "The species is not known in "
              + frame.where(doubtful)
              + ". Such records were set aside.");
    }
    frame.keep(animal, "as no animal of a known species");
    List<String> all = Species.in(frame, species);
    if (all.size() > 1) {
      throw new InputException(
          frame.source(),
          "It has several species: " + Remarks.few(all, 8) + ".",
          "Choose one with --only '" + frame.name(species) + "=" + all.get(0) + "'.");
    }
  }

  /** Camtrap DP may list a sighting for its event, and again for each image. */
  private void keepOneLevel() {
    int level = frame.take(frame.find("observationLevel"), "level");
    int event = frame.find("eventID");
    int deployment = frame.find("deploymentID");
    IntPredicate image = row -> frame.cell(row, level).equalsIgnoreCase("media");
    Set<List<String>> events = new HashSet<>();
    Set<String> unlinked = new HashSet<>();
    Set<String> deployments = new HashSet<>();
    for (int row : level < 0 ? new int[0] : frame.rows(image.negate())) {
      events.add(List.of(frame.cell(row, deployment), frame.cell(row, event)));
      (frame.cell(row, event).isEmpty() ? unlinked : deployments).add(frame.cell(row, deployment));
    }
    frame.keep(
        row ->
            !image.test(row)
                || !(unlinked.contains(frame.cell(row, deployment))
                    || events.contains(List.of(frame.cell(row, deployment), frame.cell(row, event)))
                    || (frame.cell(row, event).isEmpty()
                        && deployments.contains(frame.cell(row, deployment)))),
        "as images of an event that is listed");
  }

  /** Returns the sightings on days when their cameras worked, in order of time. */
  List<Sighting> read(Deployments deployments) {
    int link = deployments.link(frame);
    Map<String, String> traps = deployments.trapsOfLinks(frame);
    int counts = frame.take(Role.COUNT);
    Codes codes = new Codes(frame.options(), frame.remarks());
    List<Sighting> sightings = new ArrayList<>();
    IntStream.Builder off = IntStream.builder();
    for (int row = 0; row < frame.size(); row++) {
      String trap = traps.get(frame.cell(row, link));
      String id = frame.cell(row, ids);
      Event event =
          Objects.requireNonNullElse(
              codes.ofId(id), Codes.isNameless(id) ? Event.UNMARKED : Event.SEEN);
      int count =
          Decimals.isGap(frame.cell(row, counts)) ? 1 : Entries.count(frame.cell(row, counts));
      if (trap == null) {
        frame.problem(
            row, link, "which is not among the deployments.", "Add it there, or mend it here.");
      } else if (days[row] == Dates.NONE || count < 0) {
        frame.problem(
            row,
            count < 0 ? counts : dates,
            count < 0 ? "which is not a number of animals." : "which gives no time.",
            "Mend it, or delete the row.");
      } else if (deployments.worked(trap, days[row])
          && (event == Event.SEEN || event == Event.UNMARKED || event == Event.UNIDENTIFIED)) {
        long second =
            (long) Clock.DAY * days[row]
                + Math.floorMod(seconds[row] - Clock.dayStart(frame.options()), Clock.DAY);
        sightings.add(
            new Sighting(
                event, event == Event.SEEN ? id : "", trap, days[row], second, count, row));
      } else if (!trap.isEmpty() && !deployments.worked(trap, days[row])) {
        off.add(row);
      }
    }
    frame.problems().throwIfAny();
    codes.checkFound();
    int[] outside = off.build().toArray();
    if (outside.length > 0) {
      frame.warn(
          "outside-deployment",
          "By the deployments, the camera was not working on the day of "
              + frame.where(outside)
              + ". Such records were set aside; check the dates and the camera's clock.");
    }
    frame.setAside(frame.size() - sightings.size(), "by their camera, day or code");
    checkIds(sightings);
    sightings.sort(Comparator.comparingLong(Sighting::second));
    return thinned(sightings);
  }

  private void checkIds(List<Sighting> sightings) {
    if (ids < 0) {
      frame.warn(
          "ids-assumed",
          frame.source()
              + " has no column of individuals, so every record was read as unmarked. If it has,"
              + " give --column id=NAME.");
      return;
    }
    Spellings.check(frame, ids);
    List<String> odd =
        sightings.stream()
            .map(Sighting::animal)
            .filter(id -> !id.isEmpty() && Spellings.isPlaceholder(id))
            .distinct()
            .toList();
    if (!odd.isEmpty()) {
      frame.warn(
          "placeholder-id",
          "The id "
              + Remarks.few(odd, 5)
              + " was read as one animal. If it stands for animals with no mark, give --code"
              + " 'unmarked="
              + String.join(",", odd)
              + "'.");
    }
  }

  /**
   * Counts once, at their largest count, the images of one event and the records within {@code
   * --min-gap} of one that counted. Unmarked animals are thinned as marked ones are, or they would
   * seem more.
   */
  private List<Sighting> thinned(List<Sighting> sightings) {
    long gap = frame.options().minGap().map(Duration::toSeconds).orElse(0L);
    if (gap > 0 && sightings.stream().allMatch(sighting -> seconds[sighting.row()] >= 0)) {
      frame.remarks().use("--min-gap");
    }
    int level = frame.find("observationLevel");
    int event = frame.find("eventID");
    List<Sighting> kept = new ArrayList<>();
    Map<List<Object>, Integer> latest = new HashMap<>();
    int images = 0;
    for (Sighting next : sightings) {
      boolean image = frame.cell(next.row(), level).equalsIgnoreCase("media");
      String own = image ? frame.cell(next.row(), event) : "";
      images += image && own.isEmpty() ? 1 : 0;
      List<Object> key = List.of(next.event(), next.animal(), next.trap());
      Integer at = latest.get(key);
      Sighting last = at == null ? null : kept.get(at);
      if (at != null
          && last != null
          && (next.second() - last.second() < gap
              || (!own.isEmpty() && own.equals(frame.cell(last.row(), event))))) {
        kept.set(at, last.withCount(Math.max(last.count(), next.count())));
      } else {
        latest.put(key, kept.size());
        kept.add(next);
      }
    }
    frame.setAside(sightings.size() - kept.size(), "as repeats of a sighting");
    if (images > 0 && gap == 0) {
      frame.warn(
          "images-counted",
          images
              + " images are of no event, so each counted as a sighting. To count a burst once,"
              + " give --min-gap 30.");
    }
    return kept;
  }
}
