package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Resight;
import dev.resight.api.TypeInfo;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A program that embeds Resight, in a process of its own, with as little as it needs. N is the
 * book's 108.
 */
class HostProcessTest {
  @TempDir static Path folder;

  private static List<Path> bare() {
    return Project.only(
        "toolkit",
        "family-logitnormal",
        "api",
        "spi",
        "optim",
        "engine",
        "model-lne",
        "ejml-core",
        "ejml-ddense",
        "commons-math3",
        "slf4j-api");
  }

  @BeforeAll
  static void compile() {
    Path sources = Path.of("src/test/resources/guest");
    Project.compile(
        folder.resolve("host"),
        "--module-path",
        Project.only("api"),
        sources.resolve("Host.java"),
        sources.resolve("module-info.java"));
  }

  private static List<String> host(String flag, List<Path> path, String... main)
      throws IOException, InterruptedException {
    Path report = Files.createTempFile(folder, "report", ".txt");
    Run run =
        Run.java(
            Project.JAVA,
            flag,
            Project.join(path) + File.pathSeparator + folder.resolve("host"),
            main,
            report);
    assertThat(run.succeeded() + run.err()).as("the console").isEmpty();
    List<String> lines = Files.readAllLines(report);
    assertThat(lines)
        .contains(
            "plugin warnings []",
            "statuses [CONVERGED, CONVERGED, CONVERGED]",
            "threads left []",
            "N 108");
    return lines;
  }

  @Test
  void oneModelWorksOnTheClassPathWithNoGuiceAndNoLogback()
      throws IOException, InterruptedException {
    List<String> lines = host("-cp", bare(), "host.Host");
    assertThat(lines).contains("module null");
    assertThat(lines.get(0)).contains("lne").doesNotContain("cjs", "closed");
  }

  @Test
  void oneModelWorksOnTheModulePathWithNoGuiceAndNoLogback()
      throws IOException, InterruptedException {
    assertThat(host("--module-path", bare(), "-m", "host/host.Host"))
        .contains("module dev.resight.api");
  }

  @Test
  void removingAModelsJarRemovesThatModelAlone() throws IOException, InterruptedException {
    List<Path> path = new ArrayList<>(Project.runTime());
    path.removeAll(Project.only("model-cjs", "logback-classic", "logback-core"));
    assertThat(host("-cp", path, "host.Host"))
        .contains(
            "types "
                + Resight.create().types().stream()
                    .map(TypeInfo::id)
                    .filter(id -> !id.equals("cjs"))
                    .toList());
  }
}
