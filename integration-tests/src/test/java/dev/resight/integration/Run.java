package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.ModelSet;
import dev.resight.cli.Main;
import dev.resight.report.Reports;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a command did. */
record Run(int status, String out, String err) {
  /** Runs the command line in this process. Arrays among the arguments are spread. */
  static Run resight(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(words(arguments).toArray(String[]::new), out, err);
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs the command line, which must succeed, and reads its results. */
  static ModelSet results(Object... arguments) {
    return Reports.read(new StringReader(resight(arguments, "--format", "json").succeeded()));
  }

  /** Runs a JDK's java at the root of the checkout. */
  static Run java(Path home, Object... arguments) throws IOException, InterruptedException {
    return process(
        Project.ROOT,
        Map.of(),
        home.resolve("bin/java"),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        arguments);
  }

  static Run process(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("resight", ".out");
    Path err = Files.createTempFile("resight", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(words(command))
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    // Java announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ended").isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static List<String> words(Object[] arguments) {
    return Stream.of(arguments)
        .flatMap(
            one -> one instanceof Object[] many ? words(many).stream() : Stream.of(one.toString()))
        .toList();
  }

  /** Returns standard output, checking that the status was 0. */
  String succeeded() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Checks for status 2, no results, no stack trace, and a message with all these parts. */
  void refused(String... parts) {
    assertThat(status).as(err + out).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(parts).doesNotContain("\tat ");
  }
}
