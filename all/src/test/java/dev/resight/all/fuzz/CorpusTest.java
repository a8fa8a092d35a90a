package dev.resight.all.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the fuzzers' seeds and past findings. A file's name says if it is read or refused. */
class CorpusTest {
  static List<Path> inputs() throws IOException, URISyntaxException {
    try (Stream<Path> files = Files.walk(Path.of(CorpusTest.class.getResource("corpus").toURI()))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void givesAValueOrAnInputError(Path file) throws IOException {
    byte[] input = Files.readAllBytes(file);
    boolean read =
        switch (file.getParent().getFileName().toString()) {
          case "data" -> DataFileFuzzer.read(input);
          case "run" -> RunFileFuzzer.read(input);
          default -> ModelFuzzer.read(input);
        };
    assertThat(read).isEqualTo(file.getFileName().toString().startsWith("read-"));
  }
}
