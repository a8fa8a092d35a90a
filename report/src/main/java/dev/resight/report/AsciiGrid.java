package dev.resight.report;

import dev.resight.api.Surface;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;

/** Writes a density surface in ESRI's ASCII raster format. */
final class AsciiGrid {
  private static final String NO_DATA = "-9999";

  private AsciiGrid() {}

  static void write(Surface surface, Writer out) throws IOException {
    double[][] rows = surface.values();
    out.write("ncols " + rows[0].length + "\nnrows " + rows.length + "\n");
    out.write(
        "xllcorner " + plain(surface.west()) + "\nyllcorner " + plain(surface.south()) + "\n");
    out.write("cellsize " + plain(surface.cellSize()) + "\nNODATA_value " + NO_DATA + "\n");
    for (double[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        out.write(column == 0 ? "" : " ");
        // A GIS takes a grid for whole numbers unless it sees a decimal point, which this always
        // writes.
        out.write(Double.isFinite(row[column]) ? Double.toString(row[column]) : NO_DATA);
      }
      out.write('\n');
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).toPlainString();
  }
}
