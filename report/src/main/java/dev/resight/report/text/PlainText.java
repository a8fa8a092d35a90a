package dev.resight.report.text;

import dev.resight.api.text.Remedies;
import dev.resight.report.outline.Block;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Prints a report as aligned text. */
public final class PlainText {
  private static final int WIDTH = 100;
  private static final String INDENT = "  ";
  private final Writer out;

  private PlainText(Writer out) {
    this.out = out;
  }

  /** Prints the blocks, with an empty line between those that do not belong together. */
  public static void write(List<Block> blocks, Writer out) throws IOException {
    PlainText text = new PlainText(out);
    boolean started = false;
    boolean joined = true;
    List<String> folded = new ArrayList<>();
    for (Block given : blocks) {
      Block block =
          given instanceof Block.Figures figures && figures.opening()
              ? new Block.Drawing(TextPlot.lines(figures.plots().get()))
              : given;
      if (block instanceof Block.Fold fold
          && !fold.mention().isEmpty()
          && !folded.contains(fold.mention())) {
        folded.add(fold.mention());
      }
      if (block instanceof Block.Fold
          || block instanceof Block.Figures
          || (block instanceof Block.Drawing drawing && drawing.lines().isEmpty())) {
        continue;
      }
      out.write(joined && !(started && block instanceof Block.Heading) ? "" : "\n");
      started = true;
      text.print(block);
      joined = block instanceof Block.Title || block instanceof Block.Heading;
    }
    if (!folded.isEmpty()) {
      out.write("\n");
      text.wrap(
          "",
          "Left out here: "
              + String.join("; ", folded)
              + Remedies.forCaller(". Add --full, or choose another format."));
    }
  }

  private void print(Block block) throws IOException {
    if (block instanceof Block.Title title) {
      line(title.text());
    } else if (block instanceof Block.Heading heading) {
      line(heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      wrap(INDENT, paragraph.text());
    } else if (block instanceof Block.Answer answer) {
      wrap("", answer.text());
    } else if (block instanceof Block.Drawing drawing) {
      for (String line : drawing.lines()) {
        line(INDENT + line);
      }
    } else if (block instanceof Block.Key key) {
      for (Map.Entry<String, String> symbol : key.meanings().entrySet()) {
        wrap(
            INDENT + symbol.getKey() + (symbol.getKey().endsWith(")") ? " " : " = "),
            symbol.getValue());
      }
    } else if (block instanceof Block.Caution caution) {
      wrap("! ", caution.text());
    } else if (block instanceof Block.Items list) {
      for (String item : list.items()) {
        wrap(INDENT + "- ", item);
      }
    } else if (block instanceof Block.Facts facts) {
      facts(facts.facts());
    } else if (block instanceof Block.Grid grid) {
      grid(grid);
    }
  }

  private void facts(Map<String, String> facts) throws IOException {
    int width = widest(facts.keySet());
    // A value is never wrapped, so that a model can be copied to a command line.
    for (Map.Entry<String, String> fact : facts.entrySet()) {
      line(
          INDENT
              + fact.getKey()
              + ": "
              + " ".repeat(width - width(fact.getKey()))
              + fact.getValue());
    }
  }

  private void grid(Block.Grid grid) throws IOException {
    List<Block.Column> columns = grid.columns();
    int[] widths = new int[columns.size()];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.max(width(columns.get(i).name()), widest(columns.get(i).cells()));
    }
    for (int row = -1; row < grid.size(); row++) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        Block.Column column = columns.get(i);
        String cell = row < 0 ? column.name() : column.cells().get(row);
        String padding = " ".repeat(widths[i] - width(cell));
        line.append(INDENT)
            .append(column.numeric() ? padding : cell)
            .append(column.numeric() ? cell : padding);
      }
      line(line.toString());
    }
  }

  private void wrap(String lead, String text) throws IOException {
    StringBuilder line = new StringBuilder(lead);
    for (String word : text.split(" ", -1)) {
      if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
        line(line.toString());
        line.setLength(0);
        line.append(" ".repeat(lead.length()));
      }
      line.append(word).append(' ');
    }
    line(line.toString());
  }

  /**
   * Prints a line. Control characters in users' labels become spaces, so that they cannot steer a
   * terminal.
   */
  private void line(String text) throws IOException {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i])) {
        characters[i] = ' ';
      }
    }
    out.write(new String(characters).stripTrailing() + "\n");
  }

  private static int widest(Collection<String> texts) {
    int widest = 0;
    for (String text : texts) {
      widest = Math.max(widest, width(text));
    }
    return widest;
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
