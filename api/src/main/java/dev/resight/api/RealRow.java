package dev.resight.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One real parameter of a {@link MatrixModel}. */
public final class RealRow {
  private final List<String> design;
  private final Optional<Link> link;
  private final int linkSet;
  private final OptionalDouble fixed;
  private final String label;
  private final String place;

  private RealRow(Builder builder) {
    design = builder.design;
    link = builder.link;
    linkSet = builder.linkSet;
    fixed = builder.fixed;
    label = builder.label;
    place = builder.place;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(List<String> design) {
    return new Builder(design);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(design);
    builder.link = link;
    builder.linkSet = linkSet;
    builder.fixed = fixed;
    builder.label = label;
    builder.place = place;
    return builder;
  }

  /**
   * Returns its row of the design matrix: numbers, covariates' names, and Program MARK's functions
   * of them such as {@code product(mass,2)}.
   */
  public List<String> design() {
    return design;
  }

  /** Returns its link; if absent, the model's. */
  public Optional<Link> link() {
    return link;
  }

  /** Returns which multinomial-logit set it belongs to. */
  public int linkSet() {
    return linkSet;
  }

  /** Returns its value on the real scale, which overrides its row. */
  public OptionalDouble fixed() {
    return fixed;
  }

  /** Returns its label. */
  public String label() {
    return label;
  }

  /** Returns where it was read, for messages. */
  public String place() {
    return place;
  }

  private Object[] parts() {
    return new Object[] {design, link, linkSet, fixed, label, place};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof RealRow that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "RealRow" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link RealRow}. Not safe to share between threads. */
  public static final class Builder {
    private List<String> design;
    private Optional<Link> link = Optional.empty();
    private int linkSet = 1;
    private OptionalDouble fixed = OptionalDouble.empty();
    private String label = "";
    private String place = "";

    private Builder(List<String> design) {
      this.design = SparseRow.of(design);
    }

    /** Sets {@link RealRow#design()}. */
    public Builder design(List<String> design) {
      this.design = SparseRow.of(design);
      return this;
    }

    /** Sets {@link RealRow#link()}. */
    public Builder link(Link link) {
      this.link = Optional.of(link);
      return this;
    }

    /** Sets {@link RealRow#linkSet()}. */
    public Builder linkSet(int linkSet) {
      this.linkSet = linkSet;
      return this;
    }

    /** Sets {@link RealRow#fixed()}. */
    public Builder fixed(double fixed) {
      this.fixed = OptionalDouble.of(fixed);
      return this;
    }

    /** Sets {@link RealRow#label()}. */
    public Builder label(String label) {
      this.label = Objects.requireNonNull(label);
      return this;
    }

    /** Sets {@link RealRow#place()}. */
    public Builder place(String place) {
      this.place = Objects.requireNonNull(place);
      return this;
    }

    /** Returns the finished value. */
    public RealRow build() {
      return new RealRow(this);
    }
  }
}
