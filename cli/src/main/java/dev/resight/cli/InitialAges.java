package dev.resight.cli;

import dev.resight.api.Group;
import dev.resight.api.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads {@code --initial-ages}. */
final class InitialAges {
  private static final String FLAG = "--initial-ages";

  private InitialAges() {}

  /**
   * Returns the groups with their ages, given in order, or by a group's name or a grouping
   * variable's level.
   */
  static List<Group> apply(String flag, List<Group> groups, Problems problems) {
    if (flag.isEmpty()) {
      return groups;
    }
    List<String> parts = Values.split(flag);
    String names = groups.stream().map(Group::name).collect(Collectors.joining(", "));
    boolean byName = flag.contains("=");
    if (byName
        ? !parts.stream().allMatch(part -> part.contains("="))
        : parts.size() != groups.size()) {
      problems.add(
          FLAG,
          "'" + flag + "' does not match the groups.",
          "Give an age for each of " + names + " in that order, or write each as NAME=AGE.");
      return groups;
    }
    Map<Integer, Group> aged = new TreeMap<>();
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      int equals = part.lastIndexOf('=');
      double age = Values.number(part.substring(equals + 1), FLAG, problems);
      List<Integer> matches =
          byName ? matching(part.substring(0, equals).strip(), groups) : List.of(i);
      if (matches.isEmpty()) {
        problems.add(
            FLAG,
            "'" + part + "' names no group, nor a level of just one grouping variable.",
            "The groups are " + names + ".");
      }
      for (int group : matches) {
        if (aged.put(group, groups.get(group).toBuilder().initialAge(age).build()) != null) {
          problems.add(
              FLAG, "Group " + groups.get(group).name() + " is given two ages.", "Give it one.");
        }
      }
    }
    return List.copyOf(aged.values());
  }

  private static List<Integer> matching(String name, List<Group> groups) {
    List<Integer> matches = new ArrayList<>();
    Set<String> variables = new HashSet<>();
    for (int i = 0; i < groups.size(); i++) {
      if (groups.get(i).name().equals(name)) {
        return List.of(i);
      }
      for (Map.Entry<String, String> variable : groups.get(i).variables().entrySet()) {
        if (variable.getValue().equals(name)) {
          variables.add(variable.getKey());
          matches.add(i);
        }
      }
    }
    return variables.size() == 1 ? matches : List.of();
  }
}
