package dev.resight.all;

import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the tables in a folder from its other files. */
final class Folders {
  private static final Set<String> NOT_TABLES =
      Set.of(
          "md", "pdf", "doc", "docx", "html", "htm", "png", "jpg", "r", "py", "asc", "tmp", "bak",
          "ini", "db", "args");

  /** How our own output starts: as JSON, as CSV, as draws, as text, and from describe. */
  private static final Pattern RESULTS =
      Pattern.compile(
          "\\{\\s*\"format\" ?: ?\"resight-|fit,type,model,kind,|\\.chain,\\.iteration,|.*"
              + " \\([\\w-]+\\)\\R  (Data|Model):|.*\\R\\R(Reading|Tables, with their rows)\\R");

  private Folders() {}

  /** Returns the tables. A file with an expected name is one whatever it holds, even nothing. */
  static List<Path> tables(Path folder, Set<String> expected) {
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files =
          listing
              .filter(file -> isTable(file, expected))
              .limit(Limits.TABLES + 1)
              .sorted()
              .toList();
    } catch (IOException failure) {
      throw Source.unreadable(folder.toString(), failure);
    }
    if (files.size() > Limits.TABLES) {
      throw Source.pastLimit(
          folder.toString(),
          Limits.TABLES,
          "files",
          "Put the study's tables in a folder of their own.");
    }
    return files;
  }

  private static boolean isTable(Path file, Set<String> expected) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    // A Camtrap DP package also describes itself, and lists its images.
    boolean extra =
        name.equals("datapackage.json")
            || (name.equals("media.csv") && Files.exists(file.resolveSibling("observations.csv")));
    return Files.isRegularFile(file)
        && Stream.of(".", "~", "readme", "license", "licence").noneMatch(name::startsWith)
        && !name.endsWith("~")
        && !NOT_TABLES.contains(name.substring(name.lastIndexOf('.') + 1))
        && !extra
        && (expected.contains(name.replaceFirst("\\.[^.]*$", "")) || !holdsResults(file));
  }

  /** A file that a shell has just opened for the results is still empty. */
  private static boolean holdsResults(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(2000), StandardCharsets.UTF_8);
      return start.isEmpty() || RESULTS.matcher(start).lookingAt();
    } catch (IOException unreadable) {
      // Reading it as a table says what is wrong.
      return false;
    }
  }
}
