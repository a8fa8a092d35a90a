package dev.resight.spi.closed;

import dev.resight.spi.Parameter;
import java.util.Optional;

/** A plugin's parameters, by the part they play in a closed population. */
public final class CaptureParameters {
  private final Parameter capture;
  private final Parameter recapture;
  private final Parameter share;
  private final Parameter identification;
  private final Optional<Parameter> spread;

  /**
   * Names the parts.
   *
   * @param capture the chance of first capture
   * @param recapture the chance of capture afterwards
   * @param share the share of each mixture class but the last
   * @param identification the chance that a first capture is identified correctly
   * @param spread the standard deviation of an animal's effect on the logits, if the plugin has one
   */
  public CaptureParameters(
      Parameter capture,
      Parameter recapture,
      Parameter share,
      Parameter identification,
      Optional<Parameter> spread) {
    this.capture = capture;
    this.recapture = recapture;
    this.share = share;
    this.identification = identification;
    this.spread = spread;
  }

  Parameter capture() {
    return capture;
  }

  Parameter recapture() {
    return recapture;
  }

  Parameter share() {
    return share;
  }

  Parameter identification() {
    return identification;
  }

  Optional<Parameter> spread() {
    return spread;
  }
}
