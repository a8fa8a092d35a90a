package dev.resight.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Bad input: data, a model or an option. It lists every problem found, each with its remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Place, message and remedy of each problem, in a form that serialises. */
  private final String[][] problems;

  /** Reports several problems. */
  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems =
        problems.stream()
            .map(p -> new String[] {p.place(), p.message(), p.remedy()})
            .toArray(String[][]::new);
  }

  /** Reports one problem; the message and the remedy are whole sentences. */
  public InputException(String place, String message, String remedy) {
    this(List.of(Problem.of(place, message, remedy)));
  }

  /** Returns the problems in the order they were found. */
  public List<Problem> problems() {
    return Arrays.stream(problems).map(p -> Problem.of(p[0], p[1], p[2])).toList();
  }
}
