package dev.resight.model.smr.chain;

import dev.resight.model.smr.design.Model;
import java.util.stream.IntStream;

/**
 * What a chain keeps of one iteration.
 *
 * @param marks the number of marked animals
 * @param unmarked the number of unmarked animals
 * @param values the classes' shares, then the linear predictors of each parameter in turn
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Draw(int marks, int unmarked, double[] values) {
  /** Returns where a parameter's linear predictors start among the values. */
  public static int offset(Model model, int parameter) {
    return model.classes.size()
        + IntStream.range(0, parameter).map(earlier -> model.predictor(earlier).rows()).sum();
  }
}
