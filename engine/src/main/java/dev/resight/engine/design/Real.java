package dev.resight.engine.design;

import dev.resight.spi.Parameter;
import org.jspecify.annotations.Nullable;

/** One distinct real parameter. Cells with equal ones share it. */
public final class Real {
  public final Parameter parameter;
  public final Row row;
  public final Transform transform;

  /** Its fixed value, or NaN. */
  public final double fixed;

  /** The name of its multinomial-logit set; empty for other links. */
  public final String set;

  private final int member;
  private final int hash;
  private int id;

  Real(Parameter parameter, Row row, Transform transform, double fixed, String set, int member) {
    this.parameter = parameter;
    this.row = Double.isNaN(fixed) ? row : Row.EMPTY;
    this.transform = transform;
    this.fixed = fixed;
    this.set = set;
    this.member = set.isEmpty() ? 0 : member;
    hash =
        31 * (31 * (31 * this.row.hashCode() + Double.hashCode(fixed)) + (int) transform.offset())
            + set.hashCode()
            + this.member;
  }

  /** Returns its position in {@link Layout#reals()}. */
  public int id() {
    return id;
  }

  void number(int position) {
    id = position;
  }

  public boolean isFixed() {
    return !Double.isNaN(fixed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Real that
            && row.equals(that.row)
            && Double.compare(fixed, that.fixed) == 0
            && (!row.isEmpty() || parameter.name().equals(that.parameter.name()))
            && transform.link() == that.transform.link()
            && transform.range() == that.transform.range()
            && transform.offset() == that.transform.offset()
            && set.equals(that.set)
            && member == that.member);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
