package dev.resight.all.fuzz;

import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import java.nio.charset.StandardCharsets;

/** A Jazzer target: any text in the model language gives a fit or an input error. */
public final class ModelFuzzer {
  private static final Resight RESIGHT = Resight.create(Settings.builder().threads(1).build());
  private static final Study STUDY =
      Study.builder()
          .defineGroups("sex", "F", "M")
          .animal("110")
          .frequency(4)
          .group("F")
          .covariate("mass", 2)
          .covariate("site", "a")
          .animal("101")
          .frequency(3)
          .group("M")
          .covariate("mass", 3)
          .covariate("site", "b")
          .animal("010")
          .frequency(5)
          .group("M")
          .covariate("mass", 5)
          .covariate("site", "a")
          .build();

  private ModelFuzzer() {}

  /** Returns whether the input was read and fitted. */
  static boolean read(byte[] input) {
    String model = new String(input, StandardCharsets.UTF_8);
    try {
      RESIGHT.fitAll(STUDY, model.contains("Phi") ? "cjs" : "huggins", model);
      return true;
    } catch (InputException refused) {
      return false;
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    read(input);
  }
}
