package dev.resight.cli;

import dev.resight.all.DataFiles;
import dev.resight.api.InputException;
import dev.resight.api.Problem;
import dev.resight.api.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows a run's inputs and outputs, so that a bad output is refused before any long work. */
final class FileGuard {
  private final List<Path> inputs = new ArrayList<>();
  private final Map<String, Path> outputs = new LinkedHashMap<>();
  private final Set<String> folders = new HashSet<>();

  /** Notes a file, or a folder of tables, that is read. */
  void input(Path path) {
    inputs.add(path);
  }

  /** Reads files once the outputs are known to be safe, reporting the problems of all together. */
  <T> List<T> readAll(List<Path> files, Function<Path, T> reader) throws IOException {
    inputs.addAll(files);
    check();
    List<Problem> problems = new ArrayList<>();
    List<T> read = new ArrayList<>();
    for (Path file : files) {
      try {
        read.add(reader.apply(file));
      } catch (InputException bad) {
        problems.addAll(bad.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return read;
  }

  /** Notes a file that a flag asks for, if it does. */
  void output(String flag, @Nullable Path path) {
    if (path != null) {
      outputs.put(flag + " " + path, path);
    }
  }

  /** Notes where data will go, which may be a folder of tables. */
  void dataOutput(String flag, @Nullable Path path) {
    output(flag, path);
    folders.add(flag + " " + path);
  }

  /**
   * Refuses any output that would replace an input or another output, or that cannot be written.
   */
  void check() throws IOException {
    Problems problems = new Problems();
    Set<Path> taken = new HashSet<>();
    for (Map.Entry<String, Path> entry : outputs.entrySet()) {
      String place = entry.getKey();
      Path output = OutputFiles.resolve(entry.getValue());
      if (OutputFiles.isStream(output)) {
        continue;
      }
      for (Path input : inputs) {
        if (overwrites(output, input)) {
          problems.add(
              place,
              "It would overwrite the input " + input + ".",
              "Choose another name or folder.");
        }
      }
      if (!folders.contains(place)
          && List.of("xlsx", "xls", "ods", "docx", "pdf")
              .contains(OutputFiles.extension(entry.getValue()))) {
        problems.add(
            place,
            "Results cannot be written in this format.",
            "Name a file that ends in .csv, which a spreadsheet opens, or in .html, .json or"
                + " .txt.");
      }
      Path folder = output.getParent();
      if (folder == null || (Files.isDirectory(output) && !folders.contains(place))) {
        problems.add(place, "It is a folder.", "Name a file.");
      } else if (!Files.isDirectory(folder)) {
        problems.add(place, "There is no folder " + folder + ".", "Create it first.");
      } else if (!Files.isWritable(folder) || (Files.exists(output) && !Files.isWritable(output))) {
        problems.add(place, "You may not write there.", "Choose another place.");
      } else if (!taken.add(output)) {
        problems.add(place, "Another output has the same name.", "Give each its own.");
      }
    }
    problems.throwIfAny();
  }

  private static boolean overwrites(Path output, Path input) throws IOException {
    if (!Files.exists(output) || !Files.exists(input)) {
      return false;
    }
    for (Path written : withContents(output)) {
      for (Path read : withTables(input)) {
        if (Files.isSameFile(written, read)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The results of an earlier run may lie among the tables, and are no input. */
  private static List<Path> withTables(Path input) {
    return Files.isDirectory(input)
        ? Stream.concat(Stream.of(input), DataFiles.tablesIn(input).stream()).toList()
        : List.of(input);
  }

  private static List<Path> withContents(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> contents = Files.list(path)) {
      return Stream.concat(Stream.of(path), contents.filter(Files::isRegularFile)).toList();
    }
  }
}
