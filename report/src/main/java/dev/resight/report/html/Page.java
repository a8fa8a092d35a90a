package dev.resight.report.html;

import dev.resight.report.outline.Block;
import dev.resight.report.plot.Plot;
import dev.resight.report.plot.PlotJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;

/**
 * Builds one HTML page. Every string passes through {@link #escape}, and plots travel as
 * attributes, so nothing of a user's is ever markup or script. The page's own policy also forbids
 * all fetching, and any script but ours.
 */
public final class Page {
  private static final int MOST_PLOTS = 24;
  private static final int MOST_ROWS_UNSCROLLED = 60;
  private final StringBuilder body = new StringBuilder();
  private String title = "Resight";
  private boolean plotted;

  Page() {}

  /** Writes a page that has no plots. */
  public static void write(List<Block> blocks, Writer out) throws IOException {
    Page page = new Page();
    page.add(blocks);
    page.writeTo(out);
  }

  void add(List<Block> blocks) {
    for (Block block : blocks) {
      if (block instanceof Block.Title name) {
        title = name.text();
        element("h1", "", title);
      } else if (block instanceof Block.Heading heading) {
        element("h2", "", heading.text());
      } else if (block instanceof Block.Paragraph paragraph) {
        element("p", "", paragraph.text());
      } else if (block instanceof Block.Caution caution) {
        element("p", " class=\"caution\"", caution.text());
      } else if (block instanceof Block.Items list) {
        body.append(list.warnings() ? "<ul class=\"warnings\">" : "<ul>");
        list.items().forEach(item -> element("li", "", item));
        body.append("</ul>");
      } else if (block instanceof Block.Facts facts) {
        body.append("<dl>");
        facts
            .facts()
            .forEach(
                (name, value) -> {
                  element("dt", "", name);
                  element("dd", "", value);
                });
        body.append("</dl>");
      } else if (block instanceof Block.Grid grid) {
        table(grid);
      }
      body.append('\n');
    }
  }

  private void table(Block.Grid grid) {
    body.append(
            grid.size() > MOST_ROWS_UNSCROLLED
                ? "<div class=\"table long\">"
                : "<div class=\"table\">")
        .append("<table><thead><tr>");
    grid.columns().forEach(column -> element("th", alignment(column), column.name()));
    body.append("</tr></thead><tbody>\n");
    for (int row = 0; row < grid.size(); row++) {
      body.append("<tr>");
      for (Block.Column column : grid.columns()) {
        element("td", alignment(column), column.cells().get(row));
      }
      body.append("</tr>\n");
    }
    body.append("</tbody></table></div>");
  }

  private static String alignment(Block.Column column) {
    return column.numeric() ? " class=\"number\"" : "";
  }

  /**
   * Adds plots, under a heading unless it is empty. Each holds a note, which the script replaces
   * when it has drawn.
   */
  void plots(String heading, List<Plot> plots) throws IOException {
    if (plots.isEmpty()) {
      return;
    }
    plotted = true;
    if (!heading.isEmpty()) {
      element("h2", "", heading);
    }
    body.append("<div class=\"plots\">\n");
    for (Plot plot : plots.subList(0, Math.min(plots.size(), MOST_PLOTS))) {
      body.append("<figure data-plot='").append(escape(PlotJson.of(plot))).append("'>");
      element(
          "p",
          " class=\"undrawn\"",
          "This plot is not drawn. Open the page in a browser that allows JavaScript.");
      element("figcaption", "", plot.caption());
      body.append("</figure>\n");
    }
    body.append("</div>\n");
    if (plots.size() > MOST_PLOTS) {
      element(
          "p",
          "",
          "These are the first "
              + MOST_PLOTS
              + " of "
              + plots.size()
              + " plots. The json format holds the numbers for all.");
    }
  }

  /** Starts a part that the reader opens with a click. */
  void fold(String summary) {
    body.append("<details>");
    element("summary", "", summary);
  }

  void endFold() {
    body.append("</details>\n");
  }

  private void element(String tag, String attributes, String text) {
    body.append('<')
        .append(tag)
        .append(attributes)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }

  /**
   * Escapes for an element's text or an attribute in single quotes. The result is ASCII, so no
   * console's encoding can damage it.
   */
  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '&' -> safe.append("&amp;");
                default -> {
                  if (Character.isISOControl(c)) {
                    safe.append(' ');
                  } else if (c == '\'' || c > '~') {
                    safe.append("&#").append(c).append(';');
                  } else {
                    safe.append((char) c);
                  }
                }
              }
            });
    return safe.toString();
  }

  void writeTo(Writer out) throws IOException {
    String script = plotted ? script() : "";
    if (plotted && script.isEmpty()) {
      element(
          "p",
          " class=\"caution\"",
          "No plots can be drawn, because this copy of Resight was packaged without its scripts.");
    }
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.write(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
            + " 'unsafe-inline'; img-src data:; script-src 'sha256-"
            + hash(script)
            + "'\">\n");
    out.write(
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
            + escape(title)
            + "</title>\n");
    out.write("<style>\n" + resource("page.css") + "</style>\n</head>\n<body>\n<main>\n");
    out.append(body).append("</main>\n");
    if (!script.isEmpty()) {
      out.write("<script>" + script + "</script>\n");
    }
    out.write("</body>\n</html>\n");
  }

  private static String script() throws IOException {
    String library = resource("d3.min.js");
    String plots = resource("plots.js");
    return library.isEmpty() || plots.isEmpty()
        ? ""
        : "/* D3\n" + resource("LICENSE") + "*/\n" + ascii(library) + plots;
  }

  /**
   * Spells the library's few other characters as JavaScript escapes, so that its hash holds in any
   * encoding.
   */
  private static String ascii(String script) {
    StringBuilder ascii = new StringBuilder(script.length());
    script
        .chars()
        .forEach(
            c -> {
              if (c > '~') {
                ascii.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              } else {
                ascii.append((char) c);
              }
            });
    return ascii.toString();
  }

  /**
   * Returns a resource with the line ends that a browser hashes, or nothing if a repackaged jar has
   * lost it.
   */
  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return in == null
          ? ""
          : new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256.", impossible);
    }
  }
}
