package dev.resight.api;

/** How a real parameter follows from x, its design row times the betas. */
public enum Link {
  /** The real is 1 / (1 + exp(-x)). */
  LOGIT,
  /** The real is (sin x + 1) / 2. */
  SIN,
  /** The real is exp(x). */
  LOG,
  /** The real is exp(-exp(-x)). */
  LOGLOG,
  /** The real is 1 - exp(-exp(x)). */
  CLOGLOG,
  /** The real is x. */
  IDENTITY,
  /** The real is exp(x) / (1 + the sum of exp(x) over a set of reals). */
  MLOGIT
}
