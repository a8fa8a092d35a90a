package dev.resight.io.table;

import dev.resight.api.Problems;
import dev.resight.api.ReadOptions;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.column.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Refuses an option that names what no table has, or that would have no effect. */
final class OptionChecks {
  private record Need(String flag, boolean given, String what) {}

  private OptionChecks() {}

  /** Checks that each role is one, and that some table has each column that an option names. */
  static void names(ReadOptions options, Selection selection, List<Frame> frames, String source) {
    Problems problems = new Problems();
    List<String> headings =
        frames.stream()
            .flatMap(frame -> frame.headings().stream())
            .filter(heading -> !heading.isEmpty())
            .distinct()
            .toList();
    List<String> names = new ArrayList<>(selection.columns());
    if (!frames.isEmpty()) {
      names.addAll(options.factors());
      options.columns().values().stream().filter(name -> !name.isEmpty()).forEach(names::add);
    }
    for (String name : names) {
      if (frames.stream().allMatch(frame -> frame.meant(name) < 0)) {
        problems.add(
            source.isEmpty() ? "data" : source,
            "It has no column " + Source.quote(name) + ".",
            Labels.suggest(name, headings));
      }
    }
    // With no data type, any name may yet be that of a count series.
    options
        .type()
        .ifPresent(
            type ->
                roles(
                    options,
                    role -> Names.find(List.copyOf(type.counts().keySet()), role) >= 0,
                    problems));
    problems.throwIfAny();
  }

  private static void roles(ReadOptions options, Predicate<String> isSeries, Problems problems) {
    for (String role : options.columns().keySet()) {
      if (!Role.labels().contains(role) && !isSeries.test(role)) {
        List<String> roles = new ArrayList<>(Role.labels());
        options.type().ifPresent(type -> roles.addAll(type.counts().keySet()));
        problems.add(
            "--column " + role,
            "No column here can have the role " + Source.quote(role) + ".",
            Labels.suggest(role, roles));
      }
    }
  }

  /** Checks that some step used each option. */
  static void used(ReadOptions options, Remarks remarks) {
    Problems problems = new Problems();
    List<Need> needs =
        List.of(
            new Need(
                "--pool",
                !options.pool().isEmpty(),
                "dates; or for session, a column of sessions or --session-gap"),
            new Need(
                "--day-starts",
                options.dayStarts().isPresent(),
                "times of day, after the dates or in a column named time"),
            new Need(
                "--year-starts",
                options.yearStarts().isPresent(),
                "dates, with --pool year or --per year"),
            new Need(
                "--session-gap",
                options.sessionGap().isPresent(),
                "dates, and a data type that reads histories"),
            new Need(
                "--time-unit",
                options.timeUnit().isPresent(),
                "dates or years, to set intervals that --intervals does not"),
            new Need(
                "--min-gap",
                options.minGap().isPresent(),
                "minutes above 0, and camera records that all have a time of day"),
            new Need(
                "--order", !options.order().isEmpty(), "occasions or sessions with these labels"),
            new Need("--per", !options.per().isEmpty(), "a log, or a table of histories or counts"),
            new Need("--code", !options.codes().isEmpty(), "a log or camera records"),
            new Need("--by-occasion", !options.byOccasion().isEmpty(), "a log"),
            new Need("--removals", !options.removals().isEmpty(), "one table"),
            new Need("--unit", !options.unit().isEmpty(), "traps with coordinates"));
    for (Need need : needs) {
      if (need.given() && !remarks.isUsed(need.flag())) {
        problems.add(
            need.flag(),
            "It has no effect on these data. It needs " + need.what() + ".",
            "Leave it out, or name the columns with --column.");
      }
    }
    roles(
        options,
        role ->
            remarks.isUsed("--column " + role)
                || options.columns().getOrDefault(role, "").isEmpty(),
        problems);
    problems.throwIfAny();
  }
}
