package dev.resight.spi;

import dev.resight.api.InputException;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Labels;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What a model says besides its formulas. The engine has refused any option that {@link
 * TypeInfo#options()} lacks.
 */
public interface Options {
  /** Returns the id or alias by which the type was chosen, spelt as the type spells it. */
  String alias();

  /** Returns an option's text, if it was given. */
  Optional<String> text(String name);

  /** Returns whether the model gives a parameter a formula, a fixed value or an index matrix. */
  boolean mentions(Parameter parameter);

  /**
   * Returns whether the model gives a parameter a formula, or an index matrix that is not all
   * fixed.
   */
  boolean estimates(Parameter parameter);

  /**
   * Returns the settings of a Program MARK run file, such as {@code mixtures}; absent unless one is
   * being replayed.
   */
  default Optional<Map<String, String>> replay() {
    return Optional.empty();
  }

  /**
   * Returns what follows a parameter's name in the headings of its index matrices, such as {@code A
   * to B}, once each and in the order in which {@link Likelihood#arrange} gets them; empty unless
   * the model is given as matrices.
   */
  default List<String> matrixLabels(Parameter parameter) {
    return List.of();
  }

  /** Returns one of some words; the first is the default. */
  default String choice(String name, String first, String... others) {
    List<String> choices = Stream.concat(Stream.of(first), Stream.of(others)).toList();
    String given = text(name).orElse(first);
    return choices.stream()
        .filter(given::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "option " + name,
                    "It cannot be " + given + ".",
                    Labels.suggest(given, choices)));
  }

  /** Returns the numbers, set apart by commas, of an option; empty if it was not given. */
  default double[] numbers(String name) {
    return text(name).stream()
        .flatMap(given -> Stream.of(given.split(",", -1)))
        .mapToDouble(
            part ->
                Labels.parse(part.strip())
                    .orElseThrow(
                        () ->
                            new InputException(
                                "option " + name,
                                "'" + part + "' is not a number.",
                                "Give a number, with a decimal point.")))
        .toArray();
  }

  /** Returns an option that is one number, if it was given. */
  default OptionalDouble number(String name) {
    double[] numbers = numbers(name);
    if (numbers.length > 1) {
      throw new InputException(
          "option " + name,
          "It has " + numbers.length + " values.",
          "Give one number, with a decimal point.");
    }
    return Arrays.stream(numbers).findFirst();
  }

  /**
   * Returns an option that is a whole number from {@code least} to {@code most}, if it was given.
   */
  default OptionalInt integer(String name, int least, int most) {
    OptionalDouble given = number(name);
    if (given.isEmpty()) {
      return OptionalInt.empty();
    }
    double value = given.getAsDouble();
    if (value != Math.rint(value) || value < least || value > most) {
      throw new InputException(
          "option " + name,
          "It is " + Labels.number(value) + ".",
          "Give a whole number from " + least + " to " + most + ".");
    }
    return OptionalInt.of((int) value);
  }
}
