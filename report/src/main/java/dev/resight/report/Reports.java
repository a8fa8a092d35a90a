package dev.resight.report;

import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Performance;
import dev.resight.api.Posterior;
import dev.resight.api.Resight;
import dev.resight.api.Surface;
import dev.resight.report.csv.DrawsTable;
import dev.resight.report.csv.ResultsTable;
import dev.resight.report.csv.SimulationTable;
import dev.resight.report.html.Page;
import dev.resight.report.json.ResultsReader;
import dev.resight.report.json.ResultsWriter;
import dev.resight.report.json.SimulationJson;
import dev.resight.report.outline.Block;
import dev.resight.report.outline.MatrixOutline;
import dev.resight.report.outline.ResultsOutline;
import dev.resight.report.outline.SimulationOutline;
import dev.resight.report.text.PlainText;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Writes results and reads saved ones. Nothing here depends on the default locale or charset.
 *
 * <p>A file is written in UTF-8, whole or not at all, and replaces one of the same name; a failure
 * is an {@link InputException} that names it. A caller's {@link Appendable} or {@link Reader} is
 * never closed, and its failure is an {@link UncheckedIOException}.
 */
public final class Reports {
  private Reports() {}

  /** Writes results to a stream or a buffer. */
  public static void write(ModelSet results, Format format, Appendable out) {
    Writer writer = new AppendingWriter(out);
    try {
      render(results, format, writer);
      writer.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Writes results to a file. */
  public static void write(ModelSet results, Format format, Path file) {
    WholeFile.write(file, out -> render(results, format, out));
  }

  /** Writes one fit, with the warnings of the reader of its data, to a stream or a buffer. */
  public static void write(Fit fit, Format format, Appendable out) {
    write(alone(fit), format, out);
  }

  /** Writes one fit, with the warnings of the reader of its data, to a file. */
  public static void write(Fit fit, Format format, Path file) {
    write(alone(fit), format, file);
  }

  /** Returns the text report of one fit, with the warnings of the reader of its data. */
  public static String text(Fit fit) {
    return text(alone(fit));
  }

  private static ModelSet alone(Fit fit) {
    return ModelSet.builder(List.of(fit)).warnings(fit.study().warnings()).build();
  }

  /** Returns the text report of a set of fits. */
  public static String text(ModelSet results) {
    StringBuilder text = new StringBuilder();
    write(results, Format.TEXT, text);
    return text.toString();
  }

  /**
   * Returns the text report with all that the usual one leaves out: every warning, each model's own
   * estimates, and the methods.
   */
  public static String fullText(ModelSet results) {
    return printed(Block.unfolded(ResultsOutline.of(results)));
  }

  /** Returns each fit's index matrices and design matrix, as text. */
  public static String matrices(ModelSet results) {
    return printed(MatrixOutline.of(results));
  }

  private static String printed(List<Block> blocks) {
    StringWriter text = new StringWriter();
    try {
      PlainText.write(blocks, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /**
   * Reads results that were saved as {@link Format#JSON}, by this release or an earlier one. To
   * compare fits from several files, pass them to {@link Resight#compare}.
   *
   * @throws InputException if the file cannot be read, is damaged, or is of a later version
   */
  public static ModelSet read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return ResultsReader.read(in, file.toString());
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /**
   * Reads the summary of a simulation study that was saved as {@link Format#JSON}.
   *
   * @return absent if the file holds something else, such as fits
   * @throws InputException if the file cannot be read, is damaged, or is of a later version
   */
  public static Optional<List<Performance>> readSimulation(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return ResultsReader.readSimulation(in, file.toString());
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  private static InputException unreadable(Path file, IOException failure) {
    return new InputException(
        file.toString(),
        "The file cannot be read: " + WholeFile.reason(failure) + ".",
        "Check its name and its permissions.");
  }

  /**
   * Reads saved results from a stream, such as a column of a database.
   *
   * @throws InputException if the text is damaged or of a later version
   */
  public static ModelSet read(Reader in) {
    try {
      return ResultsReader.read(in, "saved results");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /**
   * Writes a sampler's kept draws as CSV: a row for each draw of each chain, and a column for each
   * quantity.
   *
   * @throws InputException if the fit has no draws
   */
  public static void writeDraws(Fit fit, Path file) {
    Posterior posterior =
        fit.posterior()
            .filter(drawn -> !drawn.traces().isEmpty())
            .orElseThrow(
                () ->
                    new InputException(
                        file.toString(),
                        "The fit of " + fit.model() + " has no draws to write.",
                        "Fit the model by MCMC."));
    WholeFile.write(file, out -> DrawsTable.write(posterior, out));
  }

  /**
   * Writes a spatial fit's density surface as an ESRI ASCII grid, in the coordinates of its traps.
   *
   * @throws InputException if the fit has no surface
   */
  public static void writeSurface(Fit fit, Path file) {
    Surface surface =
        fit.surface()
            .filter(map -> map.values().length > 0)
            .orElseThrow(
                () ->
                    new InputException(
                        file.toString(),
                        "The fit of " + fit.model() + " has no density surface to write.",
                        "Fit a spatial data type."));
    WholeFile.write(file, out -> AsciiGrid.write(surface, out));
  }

  /** Writes the summary of a simulation study to a stream or a buffer. */
  public static void writeSimulation(List<Performance> study, Format format, Appendable out) {
    Writer writer = new AppendingWriter(out);
    try {
      renderSimulation(study, format, writer);
      writer.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Writes the summary of a simulation study to a file. */
  public static void writeSimulation(List<Performance> study, Format format, Path file) {
    WholeFile.write(file, out -> renderSimulation(study, format, out));
  }

  private static void render(ModelSet results, Format format, Writer out) throws IOException {
    switch (format) {
      case TEXT -> PlainText.write(ResultsOutline.of(results), out);
      case JSON -> ResultsWriter.write(results, out);
      case CSV -> ResultsTable.write(results, out);
      case HTML -> Page.write(ResultsOutline.of(results), out);
    }
  }

  private static void renderSimulation(List<Performance> study, Format format, Writer out)
      throws IOException {
    switch (format) {
      case TEXT -> PlainText.write(SimulationOutline.of(study), out);
      case JSON -> SimulationJson.write(study, out);
      case CSV -> SimulationTable.write(study, out);
      case HTML -> Page.write(SimulationOutline.of(study), out);
    }
  }
}
