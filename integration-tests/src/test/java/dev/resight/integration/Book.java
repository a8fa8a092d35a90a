package dev.resight.integration;

import dev.resight.all.DataFiles;
import dev.resight.api.Estimate;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import java.nio.file.Path;
import java.util.List;

/** The logit-normal example of B. McClintock's chapter in the MARK book, section 19.2.2. */
final class Book {
  /** The abundances that the book prints for {@code p(~1) sigma(~1)}. */
  static final double[] ABUNDANCE = {112.97626, 87.429921, 77.935945};

  private Book() {}

  static String file() {
    return Project.example("lne-individual.inp");
  }

  /** Returns the start of a command line that fits these data. */
  static Object[] fit() {
    return new Object[] {"fit", file(), "--type", "lne", "--sessions", "4,4,4"};
  }

  static Study study() {
    return DataFiles.read(Path.of(file()), ReadOptions.builder().sessions(List.of(4, 4, 4)).build())
        .toBuilder()
        .sessions(4, 4, 4)
        .build();
  }

  static double[] values(List<Estimate> estimates) {
    return estimates.stream().mapToDouble(estimate -> estimate.value().orElseThrow()).toArray();
  }
}
