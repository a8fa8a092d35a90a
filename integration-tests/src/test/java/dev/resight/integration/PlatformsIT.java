package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tour of every command and family of types prints the same wherever it runs. */
class PlatformsIT {
  private static final String REHEARSAL = "dev.resight.cli.Rehearsal";

  @TempDir static Path folder;
  private static String expected;

  private static Object[] shaded() {
    return new Object[] {"-cp", Project.ROOT.resolve("cli/target/resight.jar"), REHEARSAL};
  }

  private static String tour(Path java, Object... start) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory(folder, "tour");
    Run run = Run.java(java, start, "integration-tests/src/test/resources/tour.txt", scratch);
    assertThat(run.err()).isEmpty();
    return run.succeeded()
        .replace(scratch.toString(), "")
        .replaceAll("Java [0-9][\\w.+-]*", "Java");
  }

  @BeforeAll
  static void onTheClassPath() throws IOException, InterruptedException {
    expected =
        tour(
            Project.JAVA,
            "-Duser.language=en",
            "-Duser.country=US",
            "-cp",
            Project.join(Project.runTime()),
            REHEARSAL);
    assertThat(expected).contains("112.98");
  }

  @Test
  void onTheModulePathInGerman() throws IOException, InterruptedException {
    assertThat(
            tour(
                Project.JAVA,
                "-Duser.language=de",
                "-Duser.country=DE",
                "--module-path",
                Project.join(Project.runTime()),
                "-m",
                "dev.resight.cli/" + REHEARSAL))
        .isEqualTo(expected);
  }

  @Test
  void inARuntimeLinkedAsTheDocsSay() throws IOException, InterruptedException {
    Path jlink = Project.JAVA.resolve("bin/jlink");
    assumeTrue(
        Files.exists(jlink) && Files.exists(Project.JAVA.resolve("jmods")),
        "This JDK cannot link.");
    Matcher recipe =
        Pattern.compile("(?m)^jlink (.*) --output")
            .matcher(Files.readString(Project.ROOT.resolve("docs/embedding.md")));
    assertThat(recipe.find()).isTrue();
    Path image = folder.resolve("image");
    Run.process(folder, Map.of(), jlink, Sample.words(recipe.group(1)), "--output", image)
        .succeeded();
    List<Path> path = new ArrayList<>(Project.runTime());
    path.removeAll(Project.only("logback-classic", "logback-core"));
    assertThat(
            tour(image, "--module-path", Project.join(path), "-m", "dev.resight.cli/" + REHEARSAL))
        .isEqualTo(expected);
  }

  @Test
  void fromAShadedJarInTurkish() throws IOException, InterruptedException {
    assertThat(
            tour(
                Project.JAVA,
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Dfile.encoding=ISO-8859-9",
                shaded()))
        .isEqualTo(expected);
  }

  @Test
  void onEachOtherJdk() throws IOException, InterruptedException {
    Map<Integer, Path> homes = new TreeMap<>();
    for (File home :
        Objects.requireNonNullElse(
            new File(System.getProperty("resight.jdks", "/usr/lib/jvm")).listFiles(),
            new File[0])) {
      Path release = home.toPath().resolve("release");
      if (Files.exists(release) && Files.isExecutable(home.toPath().resolve("bin/java"))) {
        Pattern.compile("JAVA_VERSION=\"(\\d+)")
            .matcher(Files.readString(release))
            .results()
            .forEach(match -> homes.put(Integer.valueOf(match.group(1)), home.toPath()));
      }
    }
    homes.keySet().removeIf(version -> version < 17 || version == Runtime.version().feature());
    assumeFalse(homes.isEmpty(), "No other JDK is in the folder that -Dresight.jdks names.");
    for (Path home : homes.values()) {
      assertThat(tour(home, shaded())).as(home.toString()).isEqualTo(expected);
    }
  }
}
