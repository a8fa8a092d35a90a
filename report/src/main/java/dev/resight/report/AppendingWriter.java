package dev.resight.report;

import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/**
 * Lets libraries that need a {@link Writer} write to a caller's {@link Appendable}, which stays
 * open.
 */
final class AppendingWriter extends Writer {
  private final Appendable out;

  AppendingWriter(Appendable out) {
    this.out = Objects.requireNonNull(out);
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    out.append(new String(text, offset, length));
  }

  @Override
  public void flush() throws IOException {
    if (out instanceof Flushable stream) {
      stream.flush();
    }
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
