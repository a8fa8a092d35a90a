package dev.resight.all.fuzz;

import dev.resight.all.DataFiles;
import dev.resight.api.FitOptions;
import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import java.io.ByteArrayInputStream;

/** A Jazzer target: any bytes give a fit of a run file or an input error. */
public final class RunFileFuzzer {
  private static final Resight RESIGHT = Resight.create(Settings.builder().threads(1).build());

  private RunFileFuzzer() {}

  /** Returns whether the input was read and fitted. */
  static boolean read(byte[] input) {
    try {
      RESIGHT.replay(
          DataFiles.readRun(new ByteArrayInputStream(input), "input"), FitOptions.defaults());
      return true;
    } catch (InputException refused) {
      return false;
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    read(input);
  }
}
