package dev.resight.testkit;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.resight.api.FitOptions;
import dev.resight.api.SimulationPlan;
import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.spi.Kernel;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.SamplerType;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * The contract of a data type, as JUnit tests. Extend it and supply the type and a small study:
 *
 * <pre>{@code
 * class OccupancyTest extends PluginContract {
 *   protected DataType type() { return new Occupancy(); }
 *   protected Study study() { return Study.builder().animal("1010").animal("1011").build(); }
 * }
 * }</pre>
 *
 * <p>A check that does not apply, such as the gradient of a sampler or the score of a type with no
 * simulator, is reported as skipped. Everything random is seeded, so a run always ends the same
 * way. Later releases may add checks.
 */
public abstract class PluginContract {
  /** For subclasses. */
  protected PluginContract() {}

  /** Returns the data type to check. */
  protected abstract DataType type();

  /**
   * Returns a small study that the type accepts. Groups, covariates and repeated records all help
   * the checks.
   */
  protected abstract Study study();

  /**
   * Returns the models to check, each without alternatives; by default, the type's own. Give one
   * for each form of the likelihood.
   */
  protected List<String> models() {
    return List.of("");
  }

  /**
   * Returns true values and a design for {@link DataType#simulate}, with data enough for estimates
   * to be nearly unbiased; by default, none.
   */
  protected Optional<String> scenario() {
    return Optional.empty();
  }

  /** Returns the model that is right for the {@link #scenario}; by default, the type's own. */
  protected String scenarioModel() {
    return "";
  }

  /**
   * Returns how many data sets to draw from the {@link #scenario}, 5 or more; by default 100, or 8
   * for a sampler.
   */
  protected int replicates() {
    return type() instanceof SamplerType ? 8 : 100;
  }

  /** Returns the options of every fit, such as shorter chains for a sampler. */
  protected FitOptions options() {
    return FitOptions.defaults();
  }

  /**
   * Returns the bias, in standard errors, that a small sample or an approximate likelihood may have
   * beyond chance; 0.15 by default.
   */
  protected double allowedBias() {
    return 0.15;
  }

  /** Checks that the type is registered, and found by its id and each alias. */
  @Test
  public void isDiscovered() {
    Discovery.check(type());
  }

  /** Checks that each model converges, with finite estimates that lie in their ranges. */
  @Test
  public void fitsItsStudy() {
    models().forEach(model -> fits().checkSane(model));
  }

  /** Checks that the log-likelihood and its gradient are finite at the starting values. */
  @Test
  public void hasAFiniteLikelihood() {
    surfaces().forEach(LikelihoodChecks::checkFinite);
  }

  /** Checks the kernel's gradient against central differences. */
  @Test
  public void gradientMatchesDifferences() {
    List<LikelihoodChecks> exact =
        surfaces().stream().filter(LikelihoodChecks::hasGradient).toList();
    assumeFalse(exact.isEmpty(), "The likelihood gives no gradient.");
    exact.forEach(LikelihoodChecks::checkGradient);
  }

  /**
   * Checks that the likelihood is the same with records pooled, unpooled, and taken one at a time.
   */
  @Test
  public void poolingChangesNothing() {
    surfaces().forEach(LikelihoodChecks::checkPooling);
  }

  /** Checks that the estimates are the same when records are reversed and split. */
  @Test
  public void orderOfRecordsChangesNothing() {
    assumeFalse(type() instanceof SamplerType, "A sampler's draws may depend on the order.");
    models().forEach(model -> fits().checkOrder(model));
  }

  /**
   * Checks that kernels and whole fits give the same results on several threads at once as on one.
   */
  @Test
  public void isThreadSafe() {
    if (type() instanceof LikelihoodType) {
      surfaces().forEach(LikelihoodChecks::checkThreads);
    }
    fits().checkThreads(type() instanceof SamplerType ? models().subList(0, 1) : models());
  }

  /**
   * Checks that data from {@link Kernel#simulate} give a score of mean zero, as they must if it and
   * the likelihood describe one process.
   */
  @Test
  public void scoreHasMeanZero() {
    boolean any = false;
    for (LikelihoodChecks surface : surfaces()) {
      any |= surface.score().check(allowedBias());
    }
    assumeTrue(any, "The kernels cannot simulate.");
  }

  /**
   * Checks that fits to data from the {@link #scenario} find its true values, and that their
   * intervals hold them.
   */
  @Test
  public void recoversTheTruth() {
    Optional<String> scenario = scenario();
    assumeTrue(scenario.isPresent(), "The test gives no scenario.");
    Recovery.check(
        type(),
        SimulationPlan.builder(type().info().id(), List.of(scenario.orElseThrow()))
            .model(scenarioModel())
            .replicates(replicates())
            .options(options())
            .build(),
        allowedBias());
  }

  private FitChecks fits() {
    return new FitChecks(type(), study(), options());
  }

  private List<LikelihoodChecks> surfaces() {
    DataType type = type();
    assumeTrue(type instanceof LikelihoodType, "The type has no likelihood.");
    return models().stream()
        .map(model -> new LikelihoodChecks((LikelihoodType) type, study(), model))
        .toList();
  }
}
