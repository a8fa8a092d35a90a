package dev.resight.report.outline;

import java.util.List;
import java.util.Map;

/** One piece of a report. Its strings are plain text, which each format escapes in its own way. */
public sealed interface Block {
  /** The name of the report. */
  record Title(String text) implements Block {}

  /** The start of a section. */
  record Heading(String text) implements Block {}

  /** Running text. */
  record Paragraph(String text) implements Block {}

  /** What the reader must not miss. */
  record Caution(String text) implements Block {}

  /** A list; that of warnings is set off from the rest. */
  record Items(List<String> items, boolean warnings) implements Block {}

  /** Named facts, one to a line. */
  record Facts(Map<String, String> facts) implements Block {}

  /** A table, by column. */
  record Grid(List<Column> columns) implements Block {
    /** Returns the number of rows. */
    public int size() {
      return columns.isEmpty() ? 0 : columns.get(0).cells().size();
    }
  }

  /** One column of a table; numbers are set flush right. */
  record Column(String name, boolean numeric, List<String> cells) {}
}
