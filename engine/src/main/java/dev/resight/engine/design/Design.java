package dev.resight.engine.design;

import dev.resight.api.Study;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All that a fit needs to turn a point of the search into real parameters for each animal.
 * Immutable once built.
 */
public final class Design {
  public final Study study;
  public final Likelihood likelihood;
  public final Layout layout;
  public final Features features;
  public final List<Pooled> pooled;
  public final List<Slots> slots = new ArrayList<>();
  public final Basis basis;
  public final Restriction restriction;

  /**
   * Builds it.
   *
   * @param pool false only to test that pooling changes nothing
   * @param restrict false to take a restricted likelihood whole
   */
  public Design(Study study, Likelihood likelihood, Layout layout, boolean pool, boolean restrict) {
    this.study = study;
    this.likelihood = likelihood;
    this.layout = layout;
    int[] records = new int[study.size()];
    int count = 0;
    for (int record = 0; record < records.length; record++) {
      if (study.frequency(record) != 0 && likelihood.uses(record)) {
        records[count++] = record;
      }
    }
    records = Arrays.copyOf(records, count);
    features = new Features(study, records, layout.features());
    pooled = Pooling.of(study, records, features, pool);
    for (int group = 0; group < pooled.size(); group++) {
      slots.add(new Slots(layout, group));
    }
    int columns = layout.columnNames().size();
    basis =
        new Basis(
            layout,
            features,
            pooled,
            slots,
            likelihood.hasGradient() ? Partition.of(columns, slots) : Partition.dense(columns));
    restriction = restrict ? Restriction.of(likelihood, layout) : Restriction.NONE;
  }

  /** Returns the notes on reference levels and dropped columns. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(layout.columns.notes);
    Aliases.note(layout.columnNames(), basis.kept()).ifPresent(notes::add);
    return notes;
  }

  /** Returns a real for the mean animal; for a member of an mlogit set, its numerator. */
  public double value(Real real, double[] beta) {
    return real.transform.real(real.row.times(beta, features.centre()));
  }

  /** Returns a real for an animal with some features; for a member of an mlogit set, its share. */
  public double share(Real real, double[] beta, double[] animal) {
    double free = 1;
    double sum = 1;
    for (Real member : layout.set(real)) {
      free -= member.isFixed() ? member.fixed : 0;
      sum += member.isFixed() ? 0 : member.transform.real(member.row.times(beta, animal));
    }
    return real.isFixed()
        ? real.fixed
        : real.transform.real(real.row.times(beta, animal)) * free / sum;
  }

  /** Returns a real's design row by coordinate, for an animal with some features. */
  public double[] row(Real real, double[] animal) {
    double[] dense = new double[basis.width()];
    real.row.addTo(dense, 1, animal);
    return basis.gradient(dense);
  }

  /** Returns a group's records as a kernel sees them. */
  public Sample sample(int group, Pooled records, int refinement) {
    return new GroupSample(group, records, slots.get(group), refinement, restriction);
  }

  private record GroupSample(
      int group, Pooled pooled, Slots reals, int refinement, Restriction restriction)
      implements Sample {
    @Override
    public double leverage(int cell) {
      return restriction.leverage(group, cell);
    }

    @Override
    public int records() {
      return pooled.histories().length;
    }

    @Override
    public String history(int record) {
      return pooled.histories()[record];
    }

    @Override
    public double frequency(int record) {
      return pooled.frequencies()[record];
    }

    @Override
    public int source(int record) {
      return pooled.sources()[record];
    }

    @Override
    public int strata() {
      return pooled.strata();
    }

    @Override
    public int start(int stratum) {
      return pooled.starts()[stratum];
    }

    @Override
    public int slotCount() {
      return reals.reals.size();
    }

    @Override
    public int[] slots(Parameter parameter) {
      return reals.of(parameter);
    }

    @Override
    public boolean varies(int slot) {
      return slot >= reals.shared;
    }

    @Override
    public double fixed(int slot) {
      return reals.reals.get(slot).fixed;
    }
  }
}
