package dev.resight.io.table.layout;

import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Factors;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The groups that a table's grouping columns define, in the natural order of their levels. */
final class Grouping {
  private final Frame frame;
  private final List<String> variables = new ArrayList<>();
  private final List<String[]> levels = new ArrayList<>();
  private final Map<List<String>, Integer> positions = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();

  Grouping(Frame frame) {
    this.frame = frame;
    List<Group> declared = frame.annotations().groups();
    List<String> names = frame.options().groupBy();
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
    for (String name : names) {
      int column = frame.take(frame.require(name));
      variables.add(Names.key(name).equals("group") ? "group" : Names.of(name));
      levels.add(
          Factors.read(
              frame, column, asDeclared || Factors.isDeclared(frame, column), Limits.GROUPS + 1));
      if (levels.get(levels.size() - 1).length < frame.size()) {
        throw tooMany();
      }
    }
    if (asDeclared) {
      for (Group group : declared) {
        add(byVariable ? List.copyOf(group.variables().values()) : List.of(group.name()), group);
      }
    } else if (!variables.isEmpty()) {
      collect();
    }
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

  private void collect() {
    Set<List<String>> found = new HashSet<>();
    for (int row = 0; row < frame.size(); row++) {
      if (isGiven(row) && found.add(key(row)) && found.size() > Limits.GROUPS) {
        throw tooMany();
      }
    }
    List<List<String>> keys = new ArrayList<>(found);
    for (int v = variables.size() - 1; v >= 0; v--) {
      int variable = v;
      List<String> order =
          Labels.sorted(keys.stream().map(key -> key.get(variable)).distinct().toList());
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

  private List<String> key(int row) {
    List<String> key = new ArrayList<>(levels.size());
    for (String[] column : levels) {
      key.add(column[row]);
    }
    return key;
  }

  /** Returns whether a row has a level of every grouping variable. */
  boolean isGiven(int row) {
    for (String[] column : levels) {
      if (column[row].isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns a row's group, from 0; a row without one is reported. */
  int of(int row) {
    Integer position = levels.isEmpty() ? Integer.valueOf(0) : positions.get(key(row));
    if (position == null) {
      frame
          .problems()
          .add(
              frame.place(row),
              isGiven(row)
                  ? "The group " + key(row) + " is not among those that the file declares."
                  : "The row has a gap in "
                      + String.join(" or ", variables)
                      + ", so it has no group.",
              "Give it a level, such as unknown, and declare that if the file declares its"
                  + " groups.");
    }
    return position == null ? 0 : position;
  }

  int size() {
    return Math.max(1, groups.size());
  }

  void define(StudyBuilder study) {
    for (Group group : groups) {
      study.defineGroup(group);
    }
  }

  /** Puts the study's last record in a group. */
  void set(StudyBuilder study, int group) {
    if (!groups.isEmpty()) {
      study.group(groups.get(group).name());
    }
  }
}
