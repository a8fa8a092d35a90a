package dev.resight.spi;

import dev.resight.api.InputException;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The design and the true values of a simulation, as in {@code occasions=5 N=200 p=0.3
 * p[time=1]=0.1}. Settings are read as options. The engine refuses a scenario that holds anything
 * the simulator did not ask for.
 */
public interface Scenario extends Options {
  /**
   * Returns a parameter's true value in the cell with these levels, if it was given. It is within
   * the parameter's range.
   */
  OptionalDouble find(Parameter parameter, Map<String, String> at);

  /** Returns a true value that must be given. */
  default double value(Parameter parameter, Map<String, String> at) {
    return find(parameter, at).orElseThrow(() -> missing(parameter.name()));
  }

  /** Returns a whole-number setting that must be given. */
  default int required(String name, int least, int most) {
    return integer(name, least, most).orElseThrow(() -> missing(name));
  }

  private static InputException missing(String name) {
    return new InputException(
        "scenario", "It gives no value for " + name + ".", "Add " + name + "=... to the scenario.");
  }
}
