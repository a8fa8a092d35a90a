package dev.resight.io.inp;

import dev.resight.api.CountSeries;
import dev.resight.api.Group;
import dev.resight.api.ReadOptions;
import dev.resight.api.Warning;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the numbers after each history are: a frequency for each group, then the covariates. */
record Columns(List<Group> groups, List<String> covariates) {
  private static final int MANY = 6;
  private static final String NAME_THEM =
      "Name the frequency columns with --groups and the columns after them with --covariates.";

  /** Settles the columns from the options, else from what the file says, else from its numbers. */
  static Columns of(
      Lines lines,
      ReadOptions options,
      Declarations declared,
      Records records,
      List<CountSeries> counts) {
    List<String> covariates =
        !options.covariates().isEmpty()
            ? options.covariates()
            : !declared.covariates.isEmpty()
                ? declared.covariates
                : List.copyOf(lines.annotations.covariates().keySet());
    int groups =
        !options.groups().isEmpty()
            ? options.groups().size()
            : !lines.annotations.groups().isEmpty()
                ? lines.annotations.groups().size()
                : declared.number("groups");
    int counted = 0;
    for (CountSeries series : counts) {
      counted = Math.max(counted, series.group() + 1);
    }
    int width = records.width();
    String place = records.size() == 0 ? lines.source.name() : records.histories.place(0);
    if (records.size() == 0) {
      groups = Math.max(1, groups > 0 ? groups : counted);
    } else if (width == covariates.size() && groups <= 1 && (width == 0 || !lines.punctuated)) {
      groups = 1;
    } else {
      if (groups < 0 && covariates.isEmpty() && width > 1 && counted != width) {
        groups = inferGroups(lines, records, counted, place);
      } else if (groups < 0) {
        groups = Math.max(1, width - covariates.size());
      }
      if (covariates.isEmpty()
          && groups < width
          && options.groups().isEmpty()
          && (counted == groups || declared.number("icovar") == width - groups)) {
        covariates = IntStream.rangeClosed(1, width - groups).mapToObj(i -> "Var" + i).toList();
        lines.warnings.add(
            Warning.of(
                "unnamed-columns",
                "The last "
                    + covariates.size()
                    + " columns were read as covariates, named from Var1 on. Name them with"
                    + " --covariates."));
      }
      if (groups < 1 || groups + covariates.size() != width) {
        lines.problems.add(
            place,
            "Each history has "
                + width
                + " numbers after it, but "
                + groups
                + " groups and "
                + covariates.size()
                + " covariates are named.",
            NAME_THEM);
      } else if (groups > 1
          && options.groups().isEmpty()
          && !options.covariates().isEmpty()
          && lines.annotations.isEmpty()
          && declared.number("groups") < 0
          && counted != groups) {
        checkUnnamed(lines, records, groups, place);
      }
    }
    if (!options.groupBy().isEmpty() || !options.history().isEmpty()) {
      lines.problems.add(
          lines.source.name(),
          "It is a MARK file, which has no named columns for --group-by or --history.",
          NAME_THEM);
    }
    checkDistinct(lines, "covariate", covariates);
    if (groups > Limits.GROUPS) {
      throw Source.pastLimit(place, Limits.GROUPS, "groups", "Pool the groups.");
    }
    return new Columns(groups(lines, options, declared, groups), covariates);
  }

  private static int inferGroups(Lines lines, Records records, int counted, String place) {
    if (counted > 0 && counted < records.width() && isFilled(records, counted, records.width())) {
      return counted;
    }
    checkUnnamed(lines, records, records.width(), place);
    return records.width();
  }

  /** Takes unnamed columns as groups only where fewer groups and more covariates make no sense. */
  private static void checkUnnamed(Lines lines, Records records, int groups, String place) {
    boolean whole = true;
    boolean single = true;
    boolean pooled = false;
    for (int i = 0; i < records.size(); i++) {
      int filled = 0;
      for (int column = 0; column < groups; column++) {
        double value = records.value(i, column);
        whole &= value == Math.rint(value);
        filled += value == 0 ? 0 : 1;
      }
      single &= filled <= 1;
      pooled |= Math.abs(records.value(i, 0)) > 1;
    }
    boolean distinct = !records.histories.hasRepeats();
    // Animals are pooled into one record for each history only if they have no covariates.
    boolean needed =
        (pooled && distinct && records.size() >= MANY && groups == records.width())
            || (!isFilled(records, groups - 1, groups)
                && (single || distinct || groups < records.width()));
    if (whole
        && (needed
            || Pattern.compile("(?i)\\b" + groups + " groups\\b|\\bgroups ?= ?" + groups + "\\b")
                .matcher(lines.heading())
                .find())) {
      lines.warnings.add(
          Warning.of(
              "unnamed-columns",
              "The "
                  + groups
                  + " columns after each history were read as the frequencies of "
                  + groups
                  + " groups. "
                  + NAME_THEM));
    } else {
      lines.problems.add(
          place,
          "Each history has "
              + records.width()
              + " numbers after it, and the file does not say which are groups and which are"
              + " covariates.",
          NAME_THEM);
    }
  }

  /** Returns whether the first columns hold an animal wherever any of the columns does. */
  private static boolean isFilled(Records records, int first, int columns) {
    for (int i = 0; i < records.size(); i++) {
      int column = 0;
      while (column < columns && records.value(i, column) == 0) {
        column++;
      }
      if (column >= first && column < columns) {
        return false;
      }
    }
    return true;
  }

  private static List<Group> groups(
      Lines lines, ReadOptions options, Declarations declared, int count) {
    List<Group> groups =
        new ArrayList<>(options.groups().isEmpty() ? lines.annotations.groups() : List.of());
    Set<String> labels = new HashSet<>();
    for (int i = groups.size(); i < count; i++) {
      String name =
          i < options.groups().size()
              ? options.groups().get(i)
              : declared.groupLabels.getOrDefault(i + 1, "");
      name = name.isEmpty() ? Integer.toString(i + 1) : name;
      // MARK lets groups share a label.
      while (options.groups().isEmpty() && !labels.add(name)) {
        name += " (" + (i + 1) + ")";
      }
      groups.add(
          Group.builder(name)
              .variables(
                  options.groupVariable().isEmpty()
                      ? Map.of()
                      : Map.of(options.groupVariable(), name))
              .build());
    }
    List<String> names = new ArrayList<>();
    for (Group group : groups) {
      names.add(group.name());
    }
    checkDistinct(lines, "group", names);
    return groups;
  }

  private static void checkDistinct(Lines lines, String kind, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        lines.problems.add(
            lines.source.name(),
            "The " + kind + " " + Source.quote(name) + " is named twice.",
            "Give each a name of its own.");
      }
    }
  }
}
