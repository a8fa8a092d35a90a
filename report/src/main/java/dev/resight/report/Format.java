package dev.resight.report;

/** The forms that a report can take. */
public enum Format {
  /** Aligned plain text, for people. */
  TEXT,
  /** Everything, at full precision; the one form that can be read back. */
  JSON,
  /** One tidy table, for R and spreadsheets. */
  CSV,
  /** One page with plots, which needs no network. */
  HTML
}
