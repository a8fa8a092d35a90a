package dev.resight.integration;

import static dev.resight.integration.Run.resight;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A small data file or folder, written with ~ for a line end, and what the command line reads in
 * it.
 */
record Sample(Path path) {
  static Sample file(Path folder, String text) throws IOException {
    return new Sample(Files.writeString(folder.resolve("a.csv"), text.replace('~', '\n') + "\n"));
  }

  /** Writes tables, each given as its file's name and then its lines, over any that are there. */
  static Sample tables(Path folder, String... tables) throws IOException {
    for (String table : tables) {
      String[] parts = table.split("~", 2);
      Files.writeString(folder.resolve(parts[0]), parts[1].replace('~', '\n') + "\n");
    }
    return new Sample(folder);
  }

  /** Splits flags as a shell does. */
  static Object[] words(@Nullable String flags) {
    return Pattern.compile("'([^']*)'|\\S+")
        .matcher(flags == null ? "" : flags)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toArray();
  }

  Run convert(@Nullable String flags) {
    return resight("convert", path, "--format", "csv", words(flags));
  }

  /** Returns the sessions, intervals, counts and records of a conversion, on one line. */
  static String study(Run converted) {
    return converted
        .succeeded()
        .lines()
        .filter(line -> !line.matches("# resight: (group|covariate|factor) .*|(id,)?ch,freq.*"))
        .map(line -> line.replace("# resight: ", "").replace(" | ", ":"))
        .collect(Collectors.joining(" / "));
  }

  /** Returns the codes of a conversion's warnings. */
  static List<String> codes(Run converted) {
    return Pattern.compile("(?m)\\[([a-z-]+)]$")
        .matcher(converted.err())
        .results()
        .map(code -> code.group(1))
        .toList();
  }
}
