package dev.resight.cli;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import java.io.IOException;
import java.nio.file.Path;

/** Writes data in another format. */
final class ConvertCommand extends Command {
  private final Flag<Path> data =
      parameter("DATA", "1", Path.class, "A MARK file, a table, a workbook or a folder of tables.");

  private final Flag<Path> target =
      parameter("OUTPUT", "0..1", Path.class, "The same as --output.");

  private final Flag<Path> output =
      option(
          "-o --output",
          "FILE",
          Path.class,
          "A file ending in .inp, .csv or .xlsx, or a folder for tables; standard output by"
              + " default.");

  private final Flag<String> format =
      option(
          "--format",
          "inp|csv",
          String.class,
          "By default, as the output's name ends, or else inp.");

  private final Flag<String> type =
      option(
          "-t --type",
          "TYPE",
          String.class,
          "The data type, which decides what a field log becomes.");

  private final StudyFlags study = include(new StudyFlags());

  ConvertCommand() {
    super("Write data in another format.");
  }

  @Override
  int run(Session session) throws IOException {
    if (target.given() && output.given()) {
      throw new InputException(
          "--output " + output.value(),
          "The output is also given as " + target.value() + ".",
          "Give it once.");
    }
    DataOutput destination =
        new DataOutput(
            target.given() ? target.value() : output.orNull(), format.or(""), session.files());
    TypeInfo info = type.given() ? session.resight().type(type.value()) : null;
    Study read = study.read(data.value(), info, session.files());
    read.warnings().forEach(session::warn);
    destination.write(read, info, session);
    return Main.RESULTS;
  }
}
