package dev.resight.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;

/** Plain text in paragraphs and two-column lists, wrapped as the help is. */
final class Page {
  private static final int WIDTH = 100;
  private static final int WIDEST_NAME = 30;

  private final List<String> blocks = new ArrayList<>();

  /** Adds a paragraph, unless it is empty. */
  Page paragraph(String text) {
    if (!text.isEmpty()) {
      TextTable table = table(new Column(WIDTH, 0, Column.Overflow.WRAP));
      table.indentWrappedLines = 0;
      table.addRowValues(text);
      blocks.add(table.toString());
    }
    return this;
  }

  /** Adds names with their values under a heading, unless there are none. */
  Page list(String heading, Map<String, ?> rows) {
    if (!rows.isEmpty()) {
      int names =
          Math.min(WIDEST_NAME, rows.keySet().stream().mapToInt(String::length).max().orElse(0))
              + 3;
      TextTable table =
          table(
              new Column(names, 2, Column.Overflow.SPAN),
              new Column(WIDTH - names, 1, Column.Overflow.WRAP));
      table.indentWrappedLines = 0;
      rows.forEach((name, value) -> table.addRowValues(name, value.toString()));
      blocks.add(heading + "\n" + table);
    }
    return this;
  }

  private static TextTable table(Column... columns) {
    return TextTable.forColumns(CommandLine.Help.defaultColorScheme(Ansi.OFF), columns);
  }

  @Override
  public String toString() {
    return String.join("\n", blocks);
  }
}
