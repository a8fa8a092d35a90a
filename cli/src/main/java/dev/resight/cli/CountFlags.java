package dev.resight.cli;

import dev.resight.api.CountSeries;
import dev.resight.api.Group;
import dev.resight.api.Problems;
import dev.resight.api.StudyBuilder;
import java.util.ArrayList;
import java.util.List;

/** The series given as {@code --count NAME[:GROUP]=VALUES}. */
final class CountFlags {
  private record Series(String place, String name, String group, List<Double> values) {}

  private final List<Series> series = new ArrayList<>();

  CountFlags(List<String> flags, Problems problems) {
    for (String flag : flags) {
      int equals = flag.lastIndexOf('=');
      String[] label = flag.substring(0, Math.max(0, equals)).split(":", 2);
      if (label[0].isBlank()) {
        problems.add(
            "--count " + flag,
            "It names no series.",
            "Write NAME=96,68,59, or for one group NAME:GROUP=96,68,59.");
        continue;
      }
      String place = "--count " + flag.substring(0, equals);
      List<Double> values =
          Values.split(flag.substring(equals + 1)).stream()
              .map(
                  text ->
                      text.equalsIgnoreCase("NA") || text.equals(".")
                          ? Double.NaN
                          : Values.number(text, place, problems))
              .toList();
      series.add(
          new Series(place, label[0].strip(), label.length > 1 ? label[1].strip() : "", values));
    }
  }

  /** Returns the groups named, in order of first mention. */
  List<String> groups() {
    return series.stream().map(Series::group).filter(name -> !name.isEmpty()).distinct().toList();
  }

  void addTo(StudyBuilder builder, List<Group> groups, Problems problems) {
    List<String> names = groups.stream().map(Group::name).toList();
    for (Series one : series) {
      int group = one.group().isEmpty() && names.size() == 1 ? 0 : names.indexOf(one.group());
      if (group < 0) {
        problems.add(
            one.place(),
            one.group().isEmpty()
                ? "It does not say which group the counts are for."
                : "There is no group " + one.group() + ".",
            "Write " + one.name() + ":GROUP=... for each of " + String.join(", ", names) + ".");
      } else {
        builder.counts(
            CountSeries.builder(one.name(), Values.doubles(one.values()))
                .group(group)
                .place(one.place())
                .build());
      }
    }
  }
}
