package dev.resight.api.text;

/** The largest input that Resight accepts; docs/limits.md states the same. */
public final class Limits {
  public static final long FILE_BYTES = 64L << 20;
  public static final long UNPACKED_BYTES = 256L << 20;
  public static final long WORKBOOK_TEXT_BYTES = 48L << 20;
  public static final int RECORDS = 1_200_000;
  public static final int COVARIATE_VALUES = 6_000_000;
  public static final int FIELDS = 12_000_000;
  public static final int TABLE_FIELDS = 3_000_000;
  public static final int COLUMNS = 16_384;
  public static final int LINE_CHARACTERS = 1_000_000;
  public static final int LEVELS = 200_000;

  public static final int TABLES = 200;
  public static final int OCCASIONS = 1_000;
  public static final int GROUPS = 5_000;
  public static final int CELLS = 1_100_000;
  public static final int BETAS = 5_000;

  /** Betas that the groups do not keep apart, and all under MCMC: they need dense matrices. */
  public static final int BETAS_TOGETHER = 2_000;

  public static final int NESTING = 50;
  public static final int MODELS = 4_096;

  private Limits() {}
}
