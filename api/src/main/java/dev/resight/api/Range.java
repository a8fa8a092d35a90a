package dev.resight.api;

/** The values that a quantity can take. */
public enum Range {
  /** From 0 to 1; its interval is made on the logit scale. */
  PROBABILITY,
  /** Above 0; its interval is made on the log scale. */
  POSITIVE,
  /** A population's size; its interval never falls below the animals known to exist. */
  ABUNDANCE,
  /** Abundance over area. */
  DENSITY,
  /** Any number; its interval is symmetric. */
  UNBOUNDED
}
