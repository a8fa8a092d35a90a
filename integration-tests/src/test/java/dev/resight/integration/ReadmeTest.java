package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void theJavaExampleCompilesAndPrintsAbundance(@TempDir Path folder)
      throws IOException, InterruptedException {
    Matcher block =
        Pattern.compile("(?s)```java\\R(.*?)```")
            .matcher(Files.readString(Project.ROOT.resolve("README.md")));
    assertThat(block.find()).isTrue();
    Map<Boolean, String> parts =
        block
            .group(1)
            .lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            "import dev.resight.api.*; import dev.resight.all.*; import dev.resight.report.*;"
                + " import java.nio.file.*; import java.util.*;\n"
                + parts.get(true)
                + "\n"
                + "public class Example { public static void main(String[] args) throws Exception"
                + " {\n"
                + parts.get(false)
                + "\n}}");
    Project.compile(folder, "-cp", Project.runTime(), source);
    assertThat(
            Run.java(
                    Project.JAVA,
                    "-cp",
                    Project.join(Project.runTime()) + File.pathSeparator + folder,
                    "Example")
                .succeeded())
        .containsPattern("N.*\\d+\\.\\d");
  }
}
