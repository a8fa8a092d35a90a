package dev.resight.cli;

import dev.resight.api.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** One option or positional parameter, and after parsing what the user gave for it. */
final class Flag<T> {
  private final ArgSpec spec;
  private final Class<T> type;

  Flag(ArgSpec spec, Class<T> type) {
    this.spec = spec;
    this.type = type;
  }

  /** Returns all its values, in order. */
  List<T> values() {
    List<T> values = new ArrayList<>();
    Object value = given() ? spec.getValue() : List.of();
    for (Object one : value instanceof List<?> list ? list : List.of(value)) {
      values.add(type.cast(one));
    }
    return values;
  }

  boolean given() {
    return !spec.originalStringValues().isEmpty();
  }

  /** Returns the value of one that was given. */
  T value() {
    return values().get(0);
  }

  T or(T fallback) {
    return given() ? value() : fallback;
  }

  @Nullable T orNull() {
    return given() ? value() : null;
  }

  void ifGiven(Consumer<T> action) {
    values().forEach(action);
  }

  /** Returns values that are written {@code NAME=VALUE}. */
  Map<String, String> pairs() {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (T value : values()) {
      String[] pair = value.toString().split("=", 2);
      if (pair.length < 2
          || pair[0].isBlank()
          || pairs.put(pair[0].strip(), pair[1].strip()) != null) {
        throw new InputException(
            name() + " " + value,
            "It must name something not named before.",
            "Write " + spec.paramLabel() + ", once for each name.");
      }
    }
    return pairs;
  }

  String name() {
    return spec instanceof CommandLine.Model.OptionSpec option
        ? option.longestName()
        : spec.paramLabel();
  }

  ArgSpec spec() {
    return spec;
  }
}
