package dev.resight.cli;

import dev.resight.all.DataFiles;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces {@code @FILE} by the arguments in the file. Backslashes are kept, as a Windows path
 * needs; a quote opens at the start of a word or after an equals sign, and a comment where # starts
 * a word.
 */
final class ArgumentFiles {
  private static final Pattern WORD =
      Pattern.compile(
          "#.*|((?:(?<![^\\s=])(?:\"[^\"]*+\"|'[^']*+'|\u201C[^\u201D]*+\u201D)|\\S)++)");
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^=])(?:\"([^\"]*+)\"|'([^']*+)'|\u201C([^\u201D]*+)\u201D)");

  /** The files that were read. */
  final List<Path> files = new ArrayList<>();

  final List<String> arguments = new ArrayList<>();

  ArgumentFiles(String[] given) {
    Stream.of(given).forEach(argument -> add(argument, List.of()));
  }

  private void add(String argument, List<Path> within) {
    if (!argument.startsWith("@") || argument.startsWith("@@")) {
      arguments.add(argument.startsWith("@@") ? argument.substring(1) : argument);
      return;
    }
    Path file = Path.of(argument.substring(1)).toAbsolutePath().normalize();
    if (!Files.exists(file)) {
      arguments.add(argument);
    } else if (within.contains(file)) {
      throw new InputException(argument, "The file names itself.", "Take that line out.");
    } else if (!Files.isRegularFile(file) || file.toFile().length() > 0) {
      files.add(file);
      for (Matcher word = WORD.matcher(DataFiles.readText(file, ReadOptions.defaults()));
          word.find(); ) {
        if (word.group(1) != null) {
          add(
              QUOTED.matcher(word.group(1)).replaceAll("$1$2$3"),
              Stream.concat(within.stream(), Stream.of(file)).toList());
        }
      }
    }
  }
}
