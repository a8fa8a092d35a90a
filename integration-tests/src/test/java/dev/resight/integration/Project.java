package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the checkout's files and the jars under test are. */
final class Project {
  static final Path ROOT = Path.of("").toAbsolutePath().getParent();
  static final Path JAVA = Path.of(System.getProperty("java.home"));

  private Project() {}

  static String example(String name) {
    return ROOT.resolve("examples/data").resolve(name).toString();
  }

  /** Returns Resight and its run-time libraries, with no Guice and no test library. */
  static List<Path> runTime() {
    return entries(
        Pattern.compile(
                "/(test-classes|integration-tests|(resight-)?testkit|junit|opentest4j|apiguardian|assertj|bytebuddy|jqwik|archunit|surefire|google|inject|aopalliance|jspecify|checkerframework)/")
            .asPredicate()
            .negate());
  }

  /** Returns what {@code resight-all} brings. */
  static List<Path> library() {
    List<Path> path = new ArrayList<>(runTime());
    path.removeAll(only("cli", "picocli", "logback-classic", "logback-core", "progressbar"));
    path.removeIf(jar -> jar.toString().contains("jline"));
    return path;
  }

  /** Returns the named modules of Resight and the named libraries, each known by its folder. */
  static List<Path> only(String... names) {
    List<Path> found = new ArrayList<>();
    for (String name : names) {
      List<Path> matches =
          entries(
              Pattern.compile("/(resight-)?" + name + "/(target/)?[^/]+(/[^/]+\\.jar)?$")
                  .asPredicate());
      assertThat(matches).as(name).hasSize(1);
      found.addAll(matches);
    }
    return found;
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the folders of the reactor's modules. */
  static List<String> modules() throws IOException {
    return Pattern.compile("<module>(.+)</module>")
        .matcher(Files.readString(ROOT.resolve("pom.xml")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** Compiles sources as a user would. */
  static void compile(Path into, String pathFlag, List<Path> path, Path... sources) {
    java.io.ByteArrayOutputStream said = new java.io.ByteArrayOutputStream();
    String[] arguments =
        Stream.concat(
                Stream.of(
                    "--release", "17", "-proc:none", "-d", into.toString(), pathFlag, join(path)),
                Stream.of(sources).map(Path::toString))
            .toArray(String[]::new);
    int status = javax.tools.ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments);
    assertThat(status).as(said.toString(Charset.defaultCharset())).isZero();
  }

  private static List<Path> entries(Predicate<String> wanted) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .filter(
            entry ->
                wanted.test(
                    "/"
                        + (entry.startsWith(ROOT) ? ROOT.relativize(entry) : entry)
                            .toString()
                            .replace('\\', '/')))
        .toList();
  }
}
