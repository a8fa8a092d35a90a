package dev.resight.io.table;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Headers;
import dev.resight.io.table.column.PlainTable;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.column.Selection;
import dev.resight.io.table.column.SplitDates;
import dev.resight.io.table.grid.Grid;
import dev.resight.io.table.layout.CountTable;
import dev.resight.io.table.layout.DesignTable;
import dev.resight.io.table.layout.Layouts;
import dev.resight.io.table.spatial.Cameras;
import dev.resight.io.table.spatial.SpatialTables;
import dev.resight.io.table.time.Timeline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Takes every table of one study through the same steps, once: decode, name the columns, select
 * rows, decode values, place in time, build. Tables are decoded as they are added.
 */
@SuppressWarnings("exports") // Source is exported to the one module that this package is
public final class Pipeline {
  private final ReadOptions options;
  private final Remarks remarks = new Remarks();
  private final Problems problems = new Problems();
  private final Sheets data;
  private final Map<String, Grid> tables = new LinkedHashMap<>();
  private final List<Map.Entry<String, Grid>> designs = new ArrayList<>();
  private final List<Grid> counts = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private Study base = Study.builder().build();

  /** Starts with no table. */
  public Pipeline(ReadOptions options) {
    this.options = options;
    data = new Sheets(options);
  }

  /**
   * Runs a part of the decoding, and keeps its problems to report with those of the other files.
   */
  public void attempt(Runnable decoding) {
    try {
      decoding.run();
    } catch (InputException refusal) {
      problems.addAll(refusal);
    }
  }

  /** Starts from a study that is no table, such as that of a MARK file. */
  public void data(Study study) {
    base = study;
  }

  /** Adds a text table or a workbook to the data. */
  public void data(Source source) {
    data.source = data.folder ? data.source : source.name();
    Sheets.decode(source, options, options.sheet()).forEach(data::add);
  }

  /** Adds a program's rows to the data; several such tables are as the files of a folder. */
  public void data(String name, List<String> columns, Iterable<? extends List<?>> rows) {
    data.folder = !data.grids.isEmpty();
    data.source = data.folder ? data.source + ", " + name : name;
    data.add(name, Grid.of(name, columns, rows));
  }

  /** Adds the files of a folder to the data. */
  public void data(String folder, List<Supplier<Source>> files) {
    data.source = folder;
    data.folder = true;
    files.forEach(file -> attempt(() -> data(file.get())));
  }

  /** Adds a table that the data type reads. */
  public void table(String name, Source source) {
    tables.put(name, Sheets.only(source, options, "").getValue());
  }

  /** Adds a table of design variables. */
  public void design(Source source) {
    designs.add(Sheets.only(source, options, ""));
  }

  /** Adds a table of count series. */
  public void counts(Source source) {
    counts.add(Sheets.only(source, options, "").getValue());
  }

  /** Runs the steps after decoding. */
  public Study build() {
    problems.throwIfAny();
    if (data.folder && data.grids.isEmpty()) {
      throw new InputException(
          data.source, "It holds no tables.", "Give a folder of CSV files, or one data file.");
    }
    Map<String, List<String>> headings = new LinkedHashMap<>();
    if (data.grids.size() + tables.size() > 1) {
      Stream.of(data.grids, tables)
          .forEach(
              all -> all.forEach((name, grid) -> headings.put(name, Headers.names(grid, options))));
    }
    boolean hasCameras = Cameras.areIn(headings, options);
    boolean asTables = hasCameras || data.areTables();
    Map<String, Frame> named = new LinkedHashMap<>();
    Frame main = null;
    if (asTables) {
      data.grids.forEach((name, grid) -> attempt(() -> named.put(name, open(grid))));
    } else if (!data.grids.isEmpty()) {
      main = name(Layouts.open(data.study(remarks), options, remarks));
      counts.addAll(0, data.counts());
    }
    tables.forEach(
        (name, grid) -> {
          if (named.put(name, open(grid)) != null) {
            problems.add("table " + name, "It is given twice.", "Keep one of them.");
          }
        });
    List<Frame> designFrames = designs.stream().map(design -> open(design.getValue())).toList();
    List<Frame> countFrames = counts.stream().map(this::open).toList();
    problems.throwIfAny();

    Selection selection = new Selection(options);
    OptionChecks.names(
        options, selection, frames, data.source.isEmpty() ? base.source() : data.source);
    selection.apply(frames, remarks);
    if (frames.isEmpty() && options.intervals().isEmpty() && options.beginTime().isEmpty()) {
      OptionChecks.used(options, remarks);
      return References.apply(base, options);
    }

    Optional<Cameras> cameras =
        hasCameras ? Optional.of(new Cameras(named, selection)) : Optional.empty();
    boolean spatial =
        SpatialTables.suit(named.keySet(), options) || (hasCameras && options.type().isEmpty());
    if (hasCameras && !spatial) {
      main = cameras.get().log();
      named.keySet().forEach(name -> remarks.note("rows", "Table " + name + " was not read."));
      named.clear();
    }
    StudyBuilder study = data.grids.isEmpty() ? base.toBuilder() : Study.builder();
    Optional<Timeline> timeline = Optional.empty();
    if (main != null && CountTable.isData(main.headings(), main.options())) {
      study = CountTable.asData(main);
    } else if (main != null) {
      timeline = Layouts.read(main, study);
    }
    if (!data.grids.isEmpty()) {
      study.source(main == null || hasCameras ? data.source : main.source());
    }
    (spatial
            ? SpatialTables.read(named, cameras, options, remarks)
            : named.entrySet().stream()
                .map(table -> PlainTable.whole(table.getValue(), table.getKey()))
                .toList())
        .forEach(study::table);
    for (int i = 0; i < designs.size(); i++) {
      study.designTable(DesignTable.read(designFrames.get(i), designs.get(i).getKey(), timeline));
    }
    for (Frame frame : countFrames) {
      study = CountTable.add(study.build(), frame, timeline);
    }
    return finish(study);
  }

  private Frame open(Grid grid) {
    return name(PlainTable.open(grid, options, remarks));
  }

  private Frame name(Frame frame) {
    SplitDates.join(frame);
    frames.add(frame);
    return frame;
  }

  private Study finish(StudyBuilder study) {
    OptionChecks.used(options, remarks);
    if (!options.intervals().isEmpty()) {
      study.intervals(options.intervals().stream().mapToDouble(length -> length).toArray());
    }
    options.beginTime().ifPresent(study::beginTime);
    frames.forEach(Frame::noteRoles);
    remarks.addTo(study);
    return References.apply(study.build(), options);
  }
}
