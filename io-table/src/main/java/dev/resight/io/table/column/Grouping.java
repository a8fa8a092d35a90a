package dev.resight.io.table.column;

import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The groups that a table's grouping columns define, in the natural order of their levels. */
public final class Grouping {
  private final Frame frame;
  private final List<String> variables = new ArrayList<>();
  private final List<String[]> levels = new ArrayList<>();
  private final Map<List<String>, Integer> positions = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();

  private final int[] groupOfRow;

  /** Makes a group of each combination of some columns' levels in the rows that pass a test. */
  public Grouping(Frame frame, List<String> names, IntPredicate defining) {
    this(frame, names, defining, List.of(), false);
  }

  private Grouping(
      Frame frame,
      List<String> names,
      IntPredicate defining,
      List<Group> declared,
      boolean byVariable) {
    this.frame = frame;
    for (String name : names) {
      int column = frame.take(frame.require(name), "groups");
      variables.add(Names.key(name).equals("group") ? "group" : Names.of(name));
      levels.add(
          Factors.read(
              frame,
              column,
              !declared.isEmpty() || Factors.isDeclared(frame, column),
              Limits.GROUPS + 1));
      if (levels.get(levels.size() - 1).length < frame.size()) {
        throw tooMany();
      }
    }
    for (Group group : declared) {
      add(byVariable ? List.copyOf(group.variables().values()) : List.of(group.name()), group);
    }
    if (declared.isEmpty() && !variables.isEmpty()) {
      collect(defining);
    }
    groupOfRow = new int[frame.size()];
    for (int row = 0; row < groupOfRow.length && !levels.isEmpty(); row++) {
      groupOfRow[row] = repeats(row) ? groupOfRow[row - 1] : positions.getOrDefault(key(row), -1);
    }
  }

  /**
   * Returns the groups that the options ask for, else that the file declares, else of a column
   * named group.
   */
  public static Grouping of(Frame frame, IntPredicate defining) {
    List<Group> declared = frame.annotations().groups();
    List<String> names =
        Stream.concat(frame.options().per().stream(), frame.options().groupBy().stream())
            .distinct()
            .toList();
    frame.remarks().use("--per");
    boolean byVariable = !declared.isEmpty() && !frame.headings().contains("group");
    List<String> declaredNames =
        byVariable ? List.copyOf(declared.get(0).variables().keySet()) : List.of("group");
    boolean asDeclared =
        !declared.isEmpty()
            && (names.isEmpty()
                || names.stream()
                    .map(Names::key)
                    .toList()
                    .equals(declaredNames.stream().map(Names::key).toList()));
    if (!asDeclared
        && (declared.size() > 1 || !names.isEmpty())
        && !frame.annotations().counts().isEmpty()) {
      throw new InputException(
          frame.source(),
          "Its counts are for the groups that it declares, which --group-by would change.",
          "Leave out --group-by.");
    }
    if (asDeclared) {
      names = declaredNames;
    } else if (names.isEmpty()
        && Names.find(frame.headings(), "group") >= 0
        && !frame.annotations().covariates().containsKey("group")) {
      names = List.of("group");
    }
    return new Grouping(frame, names, defining, asDeclared ? declared : List.of(), byVariable);
  }

  private InputException tooMany() {
    return Source.pastLimit(
        frame.source(),
        Limits.GROUPS,
        "groups",
        "Leave the column out of --group-by, so that it is a covariate.");
  }

  private void add(List<String> key, Group group) {
    if (positions.put(key, groups.size()) != null) {
      frame
          .problems()
          .add(frame.source(), "The group " + key + " is declared twice.", "Keep one of them.");
    }
    groups.add(group);
  }

  private void collect(IntPredicate defining) {
    Set<List<String>> found = new HashSet<>();
    boolean known = false;
    for (int row = 0; row < frame.size(); row++) {
      known = known && repeats(row);
      if (!known && defining.test(row) && isGiven(row)) {
        known = true;
        if (found.add(key(row)) && found.size() > Limits.GROUPS) {
          throw tooMany();
        }
      }
    }
    List<List<String>> keys = new ArrayList<>(found);
    for (int v = variables.size() - 1; v >= 0; v--) {
      int variable = v;
      List<String> order =
          Labels.sorted(keys.stream().map(key -> key.get(variable)).distinct().toList());
      if (order.stream().anyMatch(level -> Names.find(frame.options().order(), level) >= 0)) {
        frame.remarks().use("--order");
      }
      order.sort(Comparator.comparingInt(level -> Names.find(frame.options().order(), level)));
      Map<String, Integer> ranks =
          IntStream.range(0, order.size())
              .boxed()
              .collect(Collectors.toMap(order::get, rank -> rank));
      keys.sort(Comparator.comparingInt(key -> ranks.getOrDefault(key.get(variable), 0)));
    }
    Set<String> names = new HashSet<>();
    for (List<String> key : keys) {
      Map<String, String> values = new LinkedHashMap<>();
      for (int v = 0; v < key.size(); v++) {
        values.put(variables.get(v), key.get(v));
      }
      if (values.containsKey("group") && key.size() > 1) {
        throw new InputException(
            frame.source(),
            "A column named group cannot be one of several grouping columns.",
            "Give it another name.");
      }
      values.remove("group");
      String name = String.join(".", key);
      while (!names.add(name)) {
        name += "'";
      }
      add(key, Group.builder(name).variables(values).build());
    }
  }

  /** Returns whether a row has the levels of the one before it, as most do. */
  private boolean repeats(int row) {
    for (String[] column : levels) {
      if (row == 0 || !column[row].equals(column[row - 1])) {
        return false;
      }
    }
    return true;
  }

  private List<String> key(int row) {
    List<String> key = new ArrayList<>(levels.size());
    for (String[] column : levels) {
      key.add(column[row]);
    }
    return key;
  }

  /** Returns whether a row has a level of every grouping variable. */
  public boolean isGiven(int row) {
    for (String[] column : levels) {
      if (column[row].isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns a row's group, from 0; a row without one is reported. */
  public int of(int row) {
    if (find(row) < 0) {
      frame
          .problems()
          .add(
              frame.place(row),
              isGiven(row)
                  ? "The group " + key(row) + " is not among those that the file declares."
                  : "The row has a gap in "
                      + String.join(" or ", variables)
                      + ", so it has no group.",
              isGiven(row)
                  ? "Declare it, or mend the row."
                  : "Give it a level, such as unknown; or leave such rows out with --where '"
                      + variables.get(
                          IntStream.range(0, levels.size())
                              .filter(v -> levels.get(v)[row].isEmpty())
                              .findFirst()
                              .orElse(0))
                      + "!=NA'.");
    }
    return Math.max(0, find(row));
  }

  /** Returns a row's group, or -1 if it has none. */
  public int find(int row) {
    return groupOfRow[row];
  }

  /** Returns a group's name. */
  public String name(int group) {
    return groups.isEmpty() ? "1" : groups.get(group).name();
  }

  /** Returns the number of groups, which is at least one. */
  public int size() {
    return Math.max(1, groups.size());
  }

  /** Gives a study the groups. */
  public void define(StudyBuilder study) {
    for (Group group : groups) {
      study.defineGroup(group);
    }
  }

  /** Puts the study's last record in a group. */
  public void set(StudyBuilder study, int group) {
    if (!groups.isEmpty()) {
      study.group(groups.get(group).name());
    }
  }
}
