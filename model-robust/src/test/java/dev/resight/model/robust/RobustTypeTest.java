package dev.resight.model.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import org.junit.jupiter.api.Test;

class RobustTypeTest {
  private static final Resight RESIGHT = Resight.create();
  private static final String FIXED = "S=0.8 GammaDoublePrime=0.2 GammaPrime=0.6 p=0.3 c=0.5";
  private static final Study ONE =
      Study.builder().sessions(2, 2, 2).animal("100001").covariate("x", 1).build();

  /** It was missed in the second session, or away. */
  private static final double RETURNS = 0.8 * 0.8 * (0.8 * 0.49 * 0.8 + 0.2 * 0.4);

  @Test
  void theConditionalFormDividesByTheFirstSessionsChance() {
    assertThat(RESIGHT.fit(ONE, "robust-huggins", FIXED).minus2LogL().orElseThrow())
        .isCloseTo(-2 * Math.log(0.15 / 0.51 * RETURNS * 0.21), within(1e-9));
  }

  @Test
  void theFullFormAddsEachSessionsClosedLikelihood() {
    double closed = (3 * 0.49 * 0.49 * 0.15) * (0.49 * 0.49) * (3 * 0.49 * 0.49 * 0.21);
    assertThat(RESIGHT.fit(ONE, "robust", FIXED + " f0=2").minus2LogL().orElseThrow())
        .isCloseTo(-2 * Math.log(closed * RETURNS * 0.51), within(1e-9));
  }

  @Test
  void aCovariateOfCapturePointsToTheConditionalForm() {
    assertThatThrownBy(() -> RESIGHT.fit(ONE, "robust", "p(~x)"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("robust-huggins");
  }

  @Test
  void asksForSessions() {
    assertThatThrownBy(() -> RESIGHT.fit(Study.builder().animal("1010").build(), "robust", ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("StudyBuilder.sessions");
  }
}
