package dev.resight.all;

import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.InputException;
import dev.resight.api.MarkRun;
import dev.resight.api.ReadOptions;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.io.inp.InpFiles;
import dev.resight.io.source.Source;
import dev.resight.io.table.TableFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads and writes data files: Program MARK's, text tables, workbooks, and folders of tables. A
 * file's format is told by its content. Every method throws {@link InputException}, listing all the
 * problems found, for a file that is missing, unreadable, malformed, ambiguous or too large.
 */
public final class DataFiles {
  private DataFiles() {}

  /**
   * Reads a study. A folder, or a workbook for a data type that reads no histories, gives a {@link
   * Table} for each file or sheet, named by its stem; GeoJSON polygons give the columns {@code
   * part}, {@code ring} (0 for the shell), {@code x} and {@code y}. Whatever the reader had to
   * assume is in {@link Study#warnings()}. {@link StudyReader} reads rows, and the tables that go
   * with the data.
   */
  public static Study read(Path path, ReadOptions options) {
    return StudyReader.with(options).data(path).read();
  }

  /** Reads a study from a stream, which it leaves open; the name is for messages. */
  public static Study read(InputStream in, String name, ReadOptions options) {
    return StudyReader.with(options).data(in, name).read();
  }

  /**
   * Reads a text file as data files are read, in any of their encodings and with {@code \n} for
   * every line end.
   */
  public static String readText(Path path, ReadOptions options) {
    return Source.of(path, options.encoding()).text();
  }

  /**
   * Returns the files of a folder that {@link #read} takes as tables: not notes, or saved results.
   */
  public static List<Path> tablesIn(Path folder) {
    return Folders.tables(folder, Set.of());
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
   * Writes the listing and the binary file of covariances that RMark reads after a run of Program
   * MARK, each whole or not at all. They hold no warnings, so show the fit's own.
   *
   * @param fit what {@link Resight#replay} gave for the run with {@link FitOptions#wholeMatrix()}
   */
  public static void writeRun(MarkRun run, Fit fit, Path listing, Path covariances) {
    if (fit.wholeMatrix()
            .filter(whole -> whole.reals().size() == run.model().reals().size())
            .isEmpty()
        || fit.minus2LogL().isEmpty()) {
      throw new InputException(
          listing.toString(),
          fit.status() == Fit.Status.FAILED
              ? "The model could not be fitted."
              : "The fit has no real for each row of the run's design matrix.",
          fit.status() == Fit.Status.FAILED
              ? "See the fit's warnings."
              : "Replay this run with the option wholeMatrix, and without MCMC.");
    }
    // RMark takes a listing to mean that the run is complete, so it comes last.
    StudyFiles.replace(
        covariances,
        StudyFiles.CHECK_FOLDER,
        draft -> {
          try (OutputStream out =
              new BufferedOutputStream(
                  Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
            InpFiles.writeCovariances(run, fit, out);
          }
        });
    StudyFiles.replace(
        listing,
        StudyFiles.CHECK_FOLDER,
        draft ->
            Files.writeString(draft, InpFiles.listing(run, fit), StandardOpenOption.CREATE_NEW));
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
