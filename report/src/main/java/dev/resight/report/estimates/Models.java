package dev.resight.report.estimates;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.ModelSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The fits of a set by rank and by name, and what each gives to an average. */
public final class Models {
  private final ModelSet set;
  private final List<Fit> fits;

  /** By fit, parameter, the variables of a place, and place. */
  private final Map<
          Integer, Map<String, Map<Set<String>, Map<Map<String, String>, List<Estimate>>>>>
      byPlace = new HashMap<>();

  public Models(ModelSet set) {
    this.set = set;
    fits = set.fits();
  }

  /** Returns the positions of the fits, best first. */
  public List<Integer> ranked() {
    return IntStream.range(0, fits.size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer i) -> fits.get(i).weight().isEmpty())
                .thenComparingDouble(i -> fits.get(i).delta().orElse(Double.POSITIVE_INFINITY)))
        .toList();
  }

  /** Returns a model's name, or failing that its number from 1 in the order given. */
  public String name(int position) {
    String name = fits.get(position).name();
    return name.isEmpty()
        ? "model " + (position + 1)
        : fits.stream().filter(fit -> fit.name().equals(name)).count() > 1
            ? name + " (model " + (position + 1) + ")"
            : name;
  }

  /** Returns the words that end a heading, to tell one fit's sections from another's. */
  public String whose(int position) {
    return fits.size() == 1
        ? ""
        : " (" + name(position) + (position == best() ? ", the best)" : ")");
  }

  /** Returns the position of the fit of greatest weight, or -1. */
  public int best() {
    return set.best().map(fits::indexOf).orElse(-1);
  }

  public double weight(int position) {
    return fits.get(position).weight().orElse(0);
  }

  /** Returns the name of what ranks the fits. */
  public String criterion() {
    return switch (set.criterion()) {
      case AICC -> "AICc";
      case QAICC -> "QAICc";
      case BIC -> fits.isEmpty() ? "BIC" : bic(fits.get(0));
    };
  }

  /** Returns the name of a fit's BIC, which an overdispersion adjusts. */
  public static String bic(Fit fit) {
    return fit.cHat() == 1 ? "BIC" : "QBIC";
  }

  public OptionalDouble score(int position) {
    Fit fit = fits.get(position);
    return switch (set.criterion()) {
      case AICC -> fit.aicc();
      case QAICC -> fit.qaicc();
      case BIC -> fit.bic();
    };
  }

  /** Returns a fit's own estimate of an average: the one whose place says most of the same. */
  public Optional<Estimate> part(int position, Estimate average) {
    List<Estimate> within = new ArrayList<>();
    byPlace
        .computeIfAbsent(position, this::index)
        .getOrDefault(average.parameter(), Map.of())
        .forEach(
            (variables, rows) -> {
              Map<String, String> at = new HashMap<>(average.at());
              at.keySet().retainAll(variables);
              within.addAll(rows.getOrDefault(at, List.of()));
            });
    within.sort(Comparator.comparing(row -> -row.at().size()));
    return within.size() > 1 && within.get(0).at().size() == within.get(1).at().size()
        ? Optional.empty()
        : within.stream().findFirst();
  }

  private Map<String, Map<Set<String>, Map<Map<String, String>, List<Estimate>>>> index(
      int position) {
    return Rows.all(fits.get(position)).stream()
        .collect(
            Collectors.groupingBy(
                Estimate::parameter,
                Collectors.groupingBy(
                    row -> row.at().keySet(), Collectors.groupingBy(Estimate::at))));
  }

  /** Returns the share of an average's variance that is the spread of the models' estimates. */
  public OptionalDouble betweenModels(Estimate average) {
    double mean = average.value().orElse(Double.NaN);
    double total = 0;
    double spread = 0;
    for (int i = 0; i < fits.size(); i++) {
      Optional<Estimate> part = part(i, average);
      if (weight(i) > 0 && part.isEmpty()) {
        return OptionalDouble.empty();
      }
      if (weight(i) > 0 && part.get().value().isPresent()) {
        total += weight(i);
        spread += weight(i) * Math.pow(part.get().value().getAsDouble() - mean, 2);
      }
    }
    double share = spread / total / Math.pow(average.standardError().orElse(0), 2);
    return Double.isFinite(share) ? OptionalDouble.of(share) : OptionalDouble.empty();
  }

  /** Returns a fit's weight, or its share of an average's variance if that is more. */
  public double influence(int position, Estimate average) {
    double share =
        part(position, average)
                .map(
                    part ->
                        Math.pow(part.standardError().orElse(0), 2)
                            + Math.pow(
                                part.value().orElse(Double.NaN)
                                    - average.value().orElse(Double.NaN),
                                2))
                .orElse(0.0)
            * weight(position)
            / Math.pow(average.standardError().orElse(0), 2);
    return Double.isFinite(share) ? Math.max(share, weight(position)) : weight(position);
  }
}
