package dev.resight.report;

import static dev.resight.report.Examples.fit;
import static dev.resight.report.Examples.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.Posterior;
import dev.resight.api.Surface;
import dev.resight.api.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;

  @Test
  void aFailureHalfwayLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out.txt"), "old");
    assertThatThrownBy(
            () ->
                WholeFile.write(
                    file,
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("No space left");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("out.txt", "No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingAFileKeepsItsLinkAndItsPermissions() throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            Files.writeString(folder.resolve("real.txt"), "old"),
            PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
    Reports.write(set(fit().title("Mâle")), Format.TEXT, link);
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).startsWith("Mâle");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aBadPathIsAnInputErrorThatNamesIt() {
    for (Path path : List.of(folder, folder.resolve("missing").resolve("out.json"))) {
      assertThatThrownBy(() -> Reports.write(set(fit()), Format.JSON, path))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(path.toString())
          .hasMessageNotContaining(".part");
      assertThatThrownBy(() -> Reports.read(path))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(path.toString());
    }
  }

  @Test
  void aCallersStreamFailsUnchecked() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    for (Format format : Format.values()) {
      assertThatThrownBy(() -> Reports.write(set(fit()), format, closed))
          .isInstanceOf(UncheckedIOException.class);
    }
  }

  @Test
  void drawsHaveARowForEachIterationOfEachChain() {
    Posterior posterior =
        Posterior.builder()
            .traces(
                List.of(
                    Trace.of("N[a=1, b=2]", new double[][] {{5, 6}, {7, 8}}),
                    Trace.of("p", new double[][] {{0.1, 0.2}, {0.3, 0.4}})))
            .build();
    Reports.writeDraws(fit().posterior(posterior).build(), folder.resolve("draws.csv"));
    assertThat(folder.resolve("draws.csv"))
        .hasContent(
            ".chain,.iteration,\"N[a=1, b=2]\",p\n1,1,5,0.1\n1,2,6,0.2\n2,1,7,0.3\n2,2,8,0.4\n");
  }

  /** ESRI's format has six header lines and then the rows from north to south. */
  @Test
  void theSurfaceIsAnEsriGrid() {
    Reports.writeSurface(
        fit()
            .surface(
                Surface.builder(
                        500_000.5, 1.2e7, 25, new double[][] {{1, Double.NaN, 3}, {0.5, 0, 2}})
                    .build())
            .build(),
        folder.resolve("map.asc"));
    assertThat(folder.resolve("map.asc"))
        .hasContent(
"""
ncols 3
nrows 2
xllcorner 500000.5
yllcorner 12000000
cellsize 25.0
NODATA_value -9999
1.0 -9999 3.0
0.5 0.0 2.0
""");
  }

  @Test
  void whatAFitLacksIsRefusedAndNoFileIsMade() {
    assertThatThrownBy(() -> Reports.writeDraws(fit().build(), folder.resolve("draws.csv")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no draws");
    assertThatThrownBy(() -> Reports.writeSurface(fit().build(), folder.resolve("map.asc")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no density surface");
    assertThat(folder).isEmptyDirectory();
  }
}
