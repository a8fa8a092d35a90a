package dev.resight.all;

import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.MarkRun;
import dev.resight.api.ReadOptions;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.api.Warning;
import dev.resight.api.text.Limits;
import dev.resight.io.inp.InpFiles;
import dev.resight.io.source.Source;
import dev.resight.io.table.TableFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads and writes data files: Program MARK's, text tables, workbooks, and folders of tables. A
 * file's format is told by its content. Every method throws {@link InputException}, listing all the
 * problems found, for a file that is missing, unreadable, malformed, ambiguous or too large.
 */
public final class DataFiles {
  private static final Set<String> NOT_TABLES =
      Set.of(
          "md", "pdf", "doc", "docx", "html", "png", "jpg", "r", "py", "asc", "tmp", "bak", "ini",
          "db");

  private DataFiles() {}

  /**
   * Reads a study. A folder, or a workbook for a data type that reads no histories, gives a {@link
   * Table} for each file or sheet, named by its stem; GeoJSON polygons give the columns {@code
   * part}, {@code ring} (0 for the shell), {@code x} and {@code y}. Whatever the reader had to
   * assume is in {@link Study#warnings()}.
   */
  public static Study read(Path path, ReadOptions options) {
    return Files.isDirectory(path)
        ? readFolder(path, options)
        : read(Source.of(path, options.encoding()), options);
  }

  /** Reads a study from a stream, which it leaves open; the name is for messages. */
  public static Study read(InputStream in, String name, ReadOptions options) {
    return read(Source.of(in, name, options.encoding()), options);
  }

  static Study read(Source source, ReadOptions options) {
    Study study =
        !source.isArchive() && InpFiles.recognises(source, options)
            ? InpFiles.read(source, options)
            : TableFiles.read(source, options);
    return source.isEncodingGuessed() ? withEncodingWarning(study) : study;
  }

  /**
   * A code page changes only the spelling of labels, so a file with none to misspell needs no
   * warning.
   */
  private static Study withEncodingWarning(Study study) {
    Stream<String> labels =
        Stream.concat(
            study.groups().stream().map(Group::name),
            study.covariates().stream()
                .flatMap(
                    covariate ->
                        Stream.concat(Stream.of(covariate.name()), covariate.levels().stream())));
    return labels
        .filter(label -> label.chars().anyMatch(c -> c > 0x7F))
        .findFirst()
        .map(
            label ->
                study.toBuilder()
                    .warning(
                        Warning.of(
                            "encoding-assumed",
                            study.source()
                                + " is not UTF-8, and was read as Windows-1252. If "
                                + Source.quote(label)
                                + " is misspelt, give --encoding."))
                    .build())
        .orElse(study);
  }

  private static Study readFolder(Path folder, ReadOptions options) {
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files = listing.filter(DataFiles::isTable).limit(Limits.TABLES + 1).sorted().toList();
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
    return TableFiles.read(
        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
        files.stream().map(file -> Source.of(file, options.encoding())).iterator(),
        options);
  }

  static boolean isTable(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Files.isRegularFile(file)
        && Stream.of(".", "~", "readme", "license", "licence").noneMatch(name::startsWith)
        && !name.endsWith("~")
        && !NOT_TABLES.contains(name.substring(name.lastIndexOf('.') + 1));
  }

  /** Reads a batch run file of Program MARK, for {@link Resight#replay}. */
  public static MarkRun readRun(Path path) {
    return readRun(Source.of(path, Optional.empty()));
  }

  /** Reads a run file from a stream, which it leaves open; the name is for messages. */
  public static MarkRun readRun(InputStream in, String name) {
    return readRun(Source.of(in, name, Optional.empty()));
  }

  private static MarkRun readRun(Source source) {
    try {
      return InpFiles.readRun(source);
    } catch (InputException refusal) {
      // Other data types have statements of their own, and lacking the type is then the real fault.
      InpFiles.runType(source).ifPresent(type -> Resight.create().type(type));
      throw refusal;
    }
  }

  /**
   * Reads one table, named by the file's stem, with decimal points in its numbers and gaps empty.
   */
  public static Table readTable(Path path, ReadOptions options) {
    return TableFiles.readTable(Source.of(path, options.encoding()), options);
  }

  /**
   * Returns a study with the count series of a table added. The table has a column for each series,
   * or a column {@code series} beside a column {@code count} or a column for each occasion. It may
   * have the columns {@code group}, {@code session} and {@code occasion}.
   */
  public static Study withCounts(Study study, Table table) {
    return TableFiles.withCounts(study, table);
  }

  /**
   * Writes a study, whole or not at all, in the format of the path's extension: {@code .inp},
   * {@code .csv} or {@code .xlsx}; a study of tables becomes a workbook or a new folder. Text is in
   * the options' encoding, or UTF-8. It refuses a study that would not read back the same.
   */
  public static void write(Study study, Path path, ReadOptions options) {
    StudyFiles.write(study, path, options);
  }

  /**
   * Writes a study as text in the format {@code inp} or {@code csv}. It refuses a study that would
   * not read back the same.
   *
   * @throws UncheckedIOException if the destination fails
   */
  public static void write(Study study, Appendable out, String format) {
    try {
      out.append(
          new String(
              StudyFiles.render(study, format, StandardCharsets.UTF_8), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
