package dev.resight.io.table;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.grid.Grid;
import dev.resight.io.table.layout.PlainTable;

/** Gathers the named tables of one study, within one limit for them all. */
final class Tables {
  final Problems problems = new Problems();
  private final String source;
  private final ReadOptions options;
  private final StudyBuilder study;
  private long cells;
  private long characters;
  private int count;

  Tables(String source, ReadOptions options) {
    this.source = source;
    this.options = options;
    study = Study.builder().source(source);
  }

  void add(String name, Grid grid) {
    for (int row = 0; row < grid.size(); row++) {
      cells += grid.width(row);
    }
    characters += grid.characters();
    if (cells > Limits.TABLE_FIELDS || characters > Limits.FILE_BYTES) {
      throw Source.pastLimit(
          source,
          Limits.TABLE_FIELDS,
          "cells, or " + (Limits.FILE_BYTES >> 20) + " MB of text, in the tables",
          "Leave out the files and columns that no model uses.");
    }
    count++;
    try {
      study.table(PlainTable.read(grid, name, options, study::warning));
    } catch (InputException refusal) {
      problems.addAll(refusal);
    }
  }

  Study build() {
    problems.throwIfAny();
    if (count == 0) {
      throw new InputException(
          source, "It holds no tables.", "Give a folder of CSV files, or one data file.");
    }
    return study.build();
  }
}
