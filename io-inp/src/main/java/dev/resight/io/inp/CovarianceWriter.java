package dev.resight.io.inp;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.WholeMatrix;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;

/**
 * Writes Program MARK's binary file of covariances: little-endian Fortran records, each between two
 * copies of its length.
 */
final class CovarianceWriter {
  private static final int LABEL = 8;
  private static final int FRAME = LABEL + 2 * Integer.BYTES;

  private final OutputStream out;

  CovarianceWriter(OutputStream out) {
    this.out = out;
  }

  void write(Fit fit, int groups) throws IOException {
    WholeMatrix whole = fit.wholeMatrix().orElseThrow();
    List<List<Estimate>> derived = whole.derived();
    int longest = 0;
    for (List<Estimate> block : derived) {
      longest = Math.max(longest, block.size());
    }
    integers("BINARY", whole.betas().size(), whole.reals().size(), groups, longest);
    block("BETA", whole.betas(), Figures::ofBeta);
    block("REAL", whole.reals(), Figures::of);
    for (int i = 0; i < derived.size(); i++) {
      integers(i == 0 ? "DERIVED" : "DERIVED" + (i + 1), derived.get(i).size());
      block("DERV", derived.get(i), Figures::of);
    }
  }

  private void block(String name, List<Estimate> estimates, Function<Estimate, Figures> reader)
      throws IOException {
    int size = estimates.size();
    double[][] figures = new double[size][];
    double[][] loadings = new double[size][];
    for (int i = 0; i < size; i++) {
      figures[i] = reader.apply(estimates.get(i)).all();
      loadings[i] = estimates.get(i).loadings();
    }
    double[] row = new double[size];
    String[] labels = {" PAR", " SE", " LCI", " UCI"};
    for (int figure = 0; figure < labels.length; figure++) {
      for (int i = 0; i < size; i++) {
        row[i] = figures[i][figure];
      }
      numbers(name + labels[figure], row);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        // An error can have a part of its own, which is in no loading.
        double errors = figures[i][1] * figures[j][1];
        row[j] = i == j || Double.isNaN(errors) ? errors : dot(loadings[i], loadings[j]);
      }
      numbers("ROW" + Figures.right(Integer.toString(i + 1), 5), row);
    }
  }

  /** What has no error has no loadings. */
  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < Math.min(first.length, second.length); k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }

  private void integers(String label, int... values) throws IOException {
    byte[] record = new byte[FRAME + Integer.BYTES * values.length];
    frame(label, record).asIntBuffer().put(values);
    out.write(record);
  }

  private void numbers(String label, double[] values) throws IOException {
    byte[] record = new byte[FRAME + Double.BYTES * values.length];
    frame(label, record).asDoubleBuffer().put(values);
    out.write(record);
  }

  /** Writes a record's lengths and label, and returns it placed where its values go. */
  private static ByteBuffer frame(String label, byte[] record) {
    int length = record.length - 2 * Integer.BYTES;
    return ByteBuffer.wrap(record)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(length)
        .putInt(Integer.BYTES + length, length)
        .put((label + " ".repeat(LABEL)).getBytes(StandardCharsets.US_ASCII), 0, LABEL);
  }
}
