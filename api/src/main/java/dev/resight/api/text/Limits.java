package dev.resight.api.text;

/** The largest input that Resight accepts; docs/limits.md states the same. */
public final class Limits {
  public static final long FILE_BYTES = 128L << 20;
  public static final long UNPACKED_BYTES = 256L << 20;
  public static final int RECORDS = 2_000_000;
  public static final int COVARIATE_VALUES = 12_000_000;
  public static final int OCCASIONS = 1_000;
  public static final int GROUPS = 5_000;
  public static final int CELLS = 1_100_000;
  public static final int BETAS = 1_000;
  public static final int NESTING = 50;
  public static final int MODELS = 4_096;

  private Limits() {}
}
