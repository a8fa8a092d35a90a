package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The README of the release zip. */
class ZipReadmeTest {
  private static List<String> found(String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(Project.ROOT.resolve("cli/src/dist/README.md")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void itsCommandGivesTheBooksAbundances() throws IOException {
    String command =
        found("(?m)^bin/resight (.*)").get(0).replace("examples/", Project.ROOT + "/examples/");
    assertThat(Book.values(Run.results(Sample.words(command)).average("N")))
        .containsExactly(Book.ABUNDANCE, within(1e-3));
  }

  @Test
  void itsLinksLeadToFilesInTheZip() throws IOException {
    assertThat(found("]\\((?!https:)([^)#]+)"))
        .isNotEmpty()
        .allMatch(
            link ->
                link.matches("docs/.*|CHANGELOG.md") && Files.exists(Project.ROOT.resolve(link)));
  }
}
