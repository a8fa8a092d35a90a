package dev.resight.toolkit;

import dev.resight.api.Warning;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Sample;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.History;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A likelihood that is written as a {@link Model}. A subclass gives the cells, the model and the
 * effective sample size.
 */
public abstract class ModelLikelihood implements Likelihood {
  private final @Nullable Histories histories;

  /** Makes one for checked histories, which supply the records used and their warnings. */
  protected ModelLikelihood(Histories histories) {
    this.histories = histories;
  }

  /**
   * Makes one for records in a coding of its own, which its model reads from {@link History#text}.
   * Simulation and {@link Model#alternatives} are then up to the model.
   */
  protected ModelLikelihood() {
    histories = null;
  }

  /** Returns a new model of the tape's group. */
  protected abstract Model model(Tape tape);

  final boolean hasAlphabet() {
    return histories != null;
  }

  final Alphabet alphabet() {
    return histories == null ? Alphabet.BINARY : histories.alphabet();
  }

  @Override
  public final Kernel kernel(Sample sample) {
    return new TapeKernel(this, sample);
  }

  @Override
  public final boolean hasGradient() {
    return true;
  }

  @Override
  public boolean uses(int record) {
    return histories == null || histories.uses(record);
  }

  @Override
  public int occasions() {
    return histories == null ? 0 : histories.occasions();
  }

  @Override
  public List<Warning> warnings() {
    return histories == null ? List.of() : histories.warnings();
  }
}
