package dev.resight.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Range;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.spi.ClosedFormType;
import dev.resight.spi.DataType;
import dev.resight.spi.Options;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** Each check fails for a plugin with the fault that it is there to find. */
class BrokenPluginTest {
  private static PluginContract contract(DataType type) {
    return new SoundPluginTest() {
      @Override
      protected DataType type() {
        return type;
      }
    };
  }

  private static void assertFails(
      Survival.Fault fault, Consumer<PluginContract> check, String message) {
    assertThatThrownBy(() -> check.accept(contract(new Survival(fault))))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void anUnregisteredTypeIsNotDiscovered() {
    assertThatThrownBy(contract(new Survival() {})::isDiscovered)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("not registered");
  }

  @Test
  void aNegativeRateIsFound() {
    assertFails(Survival.Fault.WRONG_SIGN, PluginContract::fitsItsStudy, "out of its range");
  }

  @Test
  void aLikelihoodThatIsNotANumberIsFound() {
    assertFails(Survival.Fault.NOT_FINITE, PluginContract::hasAFiniteLikelihood, "NaN");
  }

  @Test
  void aGradientOffByATenthOfOnePercentIsFound() {
    assertFails(
        Survival.Fault.WRONG_GRADIENT, PluginContract::gradientMatchesDifferences, "S:(Intercept)");
  }

  @Test
  void ignoringFrequenciesIsFound() {
    assertFails(
        Survival.Fault.IGNORES_FREQUENCY, PluginContract::poolingChangesNothing, "pooling records");
  }

  @Test
  void ignoringTheRunOfRecordsIsFound() {
    assertFails(
        Survival.Fault.IGNORES_RANGE, PluginContract::poolingChangesNothing, "log-likelihood");
  }

  @Test
  void dependingOnTheFirstRecordIsFound() {
    assertFails(
        Survival.Fault.READS_FIRST_RECORD,
        PluginContract::orderOfRecordsChangesNothing,
        "reversed");
  }

  @Test
  void sharedScratchSpaceIsFound() {
    assertFails(Survival.Fault.SHARES_SCRATCH, PluginContract::isThreadSafe, "disturb each other");
  }

  @Test
  void aBootstrapOfAnotherProcessIsFound() {
    assertFails(
        Survival.Fault.WRONG_BOOTSTRAP, PluginContract::scoreHasMeanZero, "different processes");
  }

  @Test
  void aSimulatorOfOtherValuesIsFound() {
    assertFails(Survival.Fault.WRONG_SIMULATOR, PluginContract::recoversTheTruth, "the truth is");
  }

  @Test
  void narrowIntervalsAreFound() {
    assertFails(
        Survival.Fault.OVERCONFIDENT, PluginContract::recoversTheTruth, "intervals hold the truth");
  }

  @Test
  void checksOfALikelihoodAreSkippedForAClosedForm() {
    PluginContract contract =
        contract(
            new ClosedFormType() {
              @Override
              public TypeInfo info() {
                return TypeInfo.builder("records", "Records").build();
              }

              @Override
              public void estimate(Study study, Options options, double level, Fit.Builder fit) {
                fit.derived(
                    List.of(Estimate.builder("N", Range.ABUNDANCE).value(study.size()).build()));
              }
            });
    assertThatThrownBy(contract::gradientMatchesDifferences)
        .isInstanceOf(TestAbortedException.class);
    assertThatThrownBy(contract::scoreHasMeanZero).isInstanceOf(TestAbortedException.class);
  }
}
