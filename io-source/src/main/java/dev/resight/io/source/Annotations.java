package dev.resight.io.source;

import dev.resight.api.CountSeries;
import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The comment lines in which a written file keeps what its format has no place for, such as {@code
 * resight: sessions | 4 4 4}. Fields are set apart by bars, and awkward characters are written as a
 * percent sign and two hexadecimal digits.
 */
public final class Annotations {
  /** What an annotation starts with, inside the format's comment marks. */
  public static final String PREFIX = "resight:";

  private final List<Group> groups = new ArrayList<>();
  private final Map<String, List<String>> covariates = new LinkedHashMap<>();
  private final List<CountSeries> counts = new ArrayList<>();
  private final Map<String, double[]> settings = new HashMap<>();
  private final Map<String, String> references = new LinkedHashMap<>();
  private int lines;

  /** Starts with none. */
  public Annotations() {}

  /** Reads one line, from its prefix on. */
  public void read(String line, String place, Problems problems) {
    if (++lines > Limits.LEVELS || line.length() > Limits.LINE_CHARACTERS) {
      throw new InputException(
          place,
          "The annotations are past the limit of their size.",
          "Write the file again with convert.");
    }
    List<String> fields =
        Arrays.stream(line.substring(PREFIX.length()).split("\\|", -1))
            .map(field -> unescape(field.strip()))
            .toList();
    try {
      accept(fields, place);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      problems.add(
          place,
          "The annotation " + Source.quote(line) + " is not understood.",
          "Mend or delete it; docs/data.md lists the forms.");
    }
  }

  private void accept(List<String> fields, String place) {
    String first = fields.get(1);
    List<String> rest = fields.subList(2, fields.size());
    switch (fields.get(0)) {
      case "group" -> {
        Map<String, String> variables = new LinkedHashMap<>();
        for (int i = 0; i < rest.size(); i += 2) {
          variables.put(rest.get(i), rest.get(i + 1));
        }
        groups.add(Group.builder(first).variables(variables).build());
      }
      case "initial-age" -> {
        int group = Integer.parseInt(first) - 1;
        double age = Labels.parse(rest.get(0)).orElseThrow(IllegalArgumentException::new);
        groups.set(group, groups.get(group).toBuilder().initialAge(age).build());
      }
      case "covariate", "factor" -> covariates.put(first, rest);
      case "reference" -> references.put(first, rest.get(0));
      case "counts" ->
          counts.add(
              CountSeries.builder(first, numbers(rest.get(1)))
                  .group(Integer.parseInt(rest.get(0)) - 1)
                  .place(place)
                  .build());
      case "sessions" ->
          settings.put(
              "sessions",
              Arrays.stream(first.split(" +", -1)).mapToDouble(Integer::parseInt).toArray());
      case "intervals", "age-bins", "begin-time", "area" ->
          settings.put(fields.get(0), numbers(first));
      default -> throw new IllegalArgumentException();
    }
  }

  private static double[] numbers(String field) {
    return Arrays.stream(field.split(" +", -1))
        .mapToDouble(
            word ->
                word.equals("NA")
                    ? Double.NaN
                    : Labels.parse(word).orElseThrow(IllegalArgumentException::new))
        .toArray();
  }

  /** Returns whether the file has none. */
  public boolean isEmpty() {
    return lines == 0;
  }

  /** Returns the groups that the file declares. */
  public List<Group> groups() {
    return groups;
  }

  /** Returns the covariates that the file declares, each with the levels that it lists. */
  public Map<String, List<String>> covariates() {
    return covariates;
  }

  /** Returns the count series that the file holds. */
  public List<CountSeries> counts() {
    return counts;
  }

  /** Gives a study the counts and the settings. */
  public void apply(StudyBuilder study) {
    references.forEach(study::reference);
    for (CountSeries series : counts) {
      study.counts(series);
    }
    for (Map.Entry<String, double[]> setting : settings.entrySet()) {
      double[] values = setting.getValue();
      switch (setting.getKey()) {
        case "sessions" ->
            study.sessions(Arrays.stream(values).mapToInt(value -> (int) value).toArray());
        case "intervals" -> study.intervals(values);
        case "age-bins" -> study.ageBins(values);
        case "begin-time" -> study.beginTime(values[0]);
        default -> study.area(values[0]);
      }
    }
  }

  /** Returns the lines that declare a study's groups. */
  public static List<String> ofGroups(Study study) {
    List<String> lines = new ArrayList<>();
    int number = 0;
    for (Group group : study.groups()) {
      List<String> fields = new ArrayList<>(List.of(group.name()));
      group.variables().forEach((variable, level) -> Collections.addAll(fields, variable, level));
      lines.add(line("group", fields));
      number++;
      if (group.initialAge() != 0) {
        lines.add(
            line(
                "initial-age",
                List.of(Integer.toString(number), Decimals.write(group.initialAge()))));
      }
    }
    return lines;
  }

  /** Returns the lines for those of a study's settings that are not the defaults. */
  public static List<String> ofSettings(Study study) {
    Map<String, List<? extends Number>> settings = new LinkedHashMap<>();
    settings.put("sessions", study.sessions());
    settings.put("intervals", study.intervals());
    settings.put("age-bins", study.ageBins());
    settings.put("begin-time", study.beginTime() == 1 ? List.of() : List.of(study.beginTime()));
    settings.put("area", study.area().stream().boxed().toList());
    Stream<String> numbers =
        settings.entrySet().stream()
            .filter(setting -> !setting.getValue().isEmpty())
            .map(
                setting ->
                    line(
                        setting.getKey(),
                        List.of(
                            words(
                                setting.getValue().stream()
                                    .mapToDouble(Number::doubleValue)
                                    .toArray()))));
    Stream<String> levels =
        study.references().entrySet().stream()
            .map(entry -> line("reference", List.of(entry.getKey(), entry.getValue())));
    return Stream.concat(numbers, levels).toList();
  }

  /** Returns the line that holds a count series. */
  public static String ofCounts(CountSeries series) {
    return line(
        "counts",
        List.of(series.name(), Integer.toString(series.group() + 1), words(series.values())));
  }

  /** Returns numbers with spaces between them. */
  public static String words(double[] values) {
    return Arrays.stream(values).mapToObj(Decimals::write).collect(Collectors.joining(" "));
  }

  /** Returns one line. */
  public static String line(String kind, List<String> fields) {
    return fields.stream()
        .map(Annotations::escape)
        .collect(Collectors.joining(" | ", PREFIX + " " + kind + " | ", ""));
  }

  /** Returns text that can stand in a comment or a cell of any format. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean edge = c == ' ' && (i == 0 || i == text.length() - 1 || text.charAt(i - 1) == ' ');
      if (c < ' ' || edge || "%|*,;:\"".indexOf(c) >= 0) {
        escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  /** Undoes {@link #escape}. */
  public static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      boolean coded =
          text.charAt(i) == '%'
              && i + 2 < text.length()
              && HexFormat.isHexDigit(text.charAt(i + 1))
              && HexFormat.isHexDigit(text.charAt(i + 2));
      plain.append(coded ? (char) HexFormat.fromHexDigits(text, i + 1, i + 3) : text.charAt(i));
      i += coded ? 3 : 1;
    }
    return plain.toString();
  }
}
