package dev.resight.all;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.io.inp.InpFiles;
import dev.resight.io.source.Source;
import dev.resight.io.table.Pipeline;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Reads one study from its data and the tables that go with them, from files or from a program's
 * rows. The options apply to every table, and the warnings of each are in the study. It serves for
 * one study, and is not safe to share between threads.
 *
 * <pre>{@code
 * Study study = StudyReader.with(ReadOptions.builder().pool("year").build())
 *     .rows("captures", List.of("animal", "date"), rows)
 *     .read();
 * }</pre>
 */
public final class StudyReader {
  private final ReadOptions options;
  private final Pipeline pipeline;

  private StudyReader(ReadOptions options) {
    this.options = options;
    pipeline = new Pipeline(options);
  }

  /** Returns a reader that has no data yet. */
  public static StudyReader with(ReadOptions options) {
    return new StudyReader(options);
  }

  /** Takes the data from a file of any format, or from a folder of tables. */
  public StudyReader data(Path path) {
    pipeline.attempt(
        () -> {
          if (Files.isDirectory(path)) {
            pipeline.data(
                String.valueOf(path.toAbsolutePath().normalize().getFileName()),
                Folders.tables(
                        path, options.type().map(type -> type.tables().keySet()).orElse(Set.of()))
                    .stream()
                    .<Supplier<Source>>map(file -> () -> source(file))
                    .toList());
          } else {
            data(source(path));
          }
        });
    return this;
  }

  /** Takes the data from a stream, which it leaves open; the name is for messages. */
  public StudyReader data(InputStream in, String name) {
    pipeline.attempt(() -> data(Source.of(in, name, options.encoding())));
    return this;
  }

  /** Takes a study that is built already, to add tables to. */
  public StudyReader data(Study study) {
    pipeline.data(study);
    return this;
  }

  StudyReader data(Source source) {
    if (source.isArchive() || !InpFiles.recognises(source, options)) {
      pipeline.data(source);
    } else {
      pipeline.data(InpFiles.read(source, options));
    }
    return this;
  }

  /**
   * Takes the data from rows in any of the layouts that a file can have, such as one for each
   * capture. A cell is text, a number, a boolean, a date or time of {@code java.time} or {@code
   * java.sql}, or null for a gap. Several such tables are read as the files of a folder are.
   *
   * @param name the table's name; messages give a row's place as its line, counted from 1
   */
  public StudyReader rows(String name, List<String> columns, Iterable<? extends List<?>> rows) {
    pipeline.attempt(() -> pipeline.data(name, columns, rows));
    return this;
  }

  /** Adds a table that the data type reads. */
  public StudyReader table(String name, Path path) {
    pipeline.attempt(() -> pipeline.table(name, source(path)));
    return this;
  }

  /** Adds a table of design variables; see {@link StudyBuilder#designTable}. */
  public StudyReader design(Path path) {
    pipeline.attempt(() -> pipeline.design(source(path)));
    return this;
  }

  /** Adds a table of count series; see {@link DataFiles#withCounts}. */
  public StudyReader counts(Path path) {
    pipeline.attempt(() -> pipeline.counts(source(path)));
    return this;
  }

  /**
   * Returns the study.
   *
   * @throws InputException with the problems of every table
   */
  public Study read() {
    return pipeline.build();
  }

  private Source source(Path path) {
    return Source.of(path, options.encoding());
  }
}
