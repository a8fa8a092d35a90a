package dev.resight.api;

/** What ranks the models of a set. */
public enum Criterion {
  /** Akaike's criterion for small samples. */
  AICC,
  /** AICc with -2 log L divided by the overdispersion. */
  QAICC,
  /** The Bayesian information criterion. */
  BIC
}
