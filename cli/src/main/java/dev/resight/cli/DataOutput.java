package dev.resight.cli;

import dev.resight.all.DataFiles;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a data set goes, and in which format. */
final class DataOutput {
  private final @Nullable Path file;
  private final String format;

  DataOutput(@Nullable Path file, String format, FileGuard files) {
    this.file = file;
    this.format = format.toLowerCase(Locale.ROOT);
    if (!List.of("", "inp", "csv").contains(this.format)) {
      throw new InputException(
          "--format " + format,
          "It is not a format for data.",
          "Give inp or csv; for a workbook, name an output that ends in .xlsx.");
    }
    files.dataOutput("--output", file);
  }

  void write(Study study, @Nullable TypeInfo type, Session session) throws IOException {
    if (file == null
        || OutputFiles.isStream(file)
        || (!format.isEmpty() && !format.equals(OutputFiles.extension(file)))) {
      session.write(file, out -> DataFiles.write(study, out, format.isEmpty() ? "inp" : format));
    } else {
      DataFiles.write(
          study,
          OutputFiles.resolve(file),
          type == null ? ReadOptions.defaults() : ReadOptions.builder().type(type).build());
    }
  }
}
