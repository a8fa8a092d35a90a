package dev.resight.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Runs a file of command lines in one process, from which the launcher learns the classes to
 * archive for a quick start. Single quotes keep spaces in an argument, and a line that starts with
 * # is a comment.
 */
public final class Rehearsal {
  private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\\S+");

  private Rehearsal() {}

  /**
   * Runs the file that the first argument names, with {@code $SCRATCH} standing for the folder that
   * the second names, and exits with the greatest status.
   */
  public static void main(String[] args) throws IOException {
    int status = Main.RESULTS;
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        status =
            Math.max(
                status,
                Main.runOnConsole(
                    ARGUMENT
                        .matcher(line)
                        .results()
                        .map(
                            match ->
                                Objects.requireNonNullElse(match.group(1), match.group())
                                    .replace("$SCRATCH", args[1]))
                        .toArray(String[]::new)));
      }
    }
    System.exit(status);
  }
}
