package dev.resight.spi.closed;

import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where one group's reals are. A class's cells are its first-capture probabilities on the T
 * occasions, then its recapture probabilities on all but the first.
 */
final class CaptureSlots {
  static final int OFF = -1;

  final int occasions;
  final int classes;
  final int[][] cells;
  final int[] shares;
  final int identification;
  final int spread;

  CaptureSlots(CaptureParameters parameters, Sample sample, int occasions) {
    this.occasions = occasions;
    int[] capture = sample.slots(parameters.capture());
    int[] recapture = sample.slots(parameters.recapture());
    classes = capture.length / occasions;
    cells = new int[classes][2 * occasions - 1];
    for (int latent = 0; latent < classes; latent++) {
      System.arraycopy(capture, latent * occasions, cells[latent], 0, occasions);
      System.arraycopy(
          recapture, latent * (occasions - 1), cells[latent], occasions, occasions - 1);
    }
    shares = sample.slots(parameters.share());
    identification = slot(sample, parameters.identification(), 1);
    spread = parameters.spread().map(parameter -> slot(sample, parameter, 0)).orElse(OFF);
  }

  private static int slot(Sample sample, Parameter parameter, double neutral) {
    return sample.isOffOr(parameter, neutral) ? OFF : sample.slots(parameter)[0];
  }

  static int recaptureCell(int occasions, int occasion) {
    return occasions + occasion - 1;
  }

  /** Returns a class's share; the last has what the others leave. */
  double share(int latent, double[] real) {
    if (latent < shares.length) {
      return real[shares[latent]];
    }
    double rest = 1;
    for (int slot : shares) {
      rest -= real[slot];
    }
    return rest < 0 && rest > -1e-12 ? 0 : rest;
  }

  double identification(double[] real) {
    return identification == OFF ? 1 : real[identification];
  }

  /** Returns the reals as the chances of an animal. */
  Chances chances(double[] real) {
    double[][] values = new double[classes][];
    Arrays.setAll(
        values, latent -> Arrays.stream(cells[latent]).mapToDouble(slot -> real[slot]).toArray());
    double[] weights =
        IntStream.range(0, classes).mapToDouble(latent -> share(latent, real)).toArray();
    return new Chances(values, weights, identification(real), spread == OFF ? 0 : real[spread]);
  }
}
