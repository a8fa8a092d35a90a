package dev.resight.spi;

import dev.resight.api.Link;
import java.util.List;
import java.util.OptionalDouble;

/** A formula applied to the cells of one parameter, for a sampler. Its columns are independent. */
public interface DesignMatrix {
  /** Returns the betas' names. */
  List<String> columns();

  /** Returns a cell's design row, which is zero for a fixed cell. */
  double[] row(int cell);

  /** Returns a cell's fixed value, if it has one. */
  OptionalDouble fixed(int cell);

  /** Returns the link. */
  Link link();

  /** Returns notes for the fit: dropped columns and reference levels. */
  List<String> notes();
}
