package dev.resight.integration;

import static dev.resight.integration.Run.resight;
import static dev.resight.integration.Run.results;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  @TempDir Path folder;

  private static Object[] simulate(int releases) {
    return new Object[] {
      "simulate",
      "--type",
      "cjs",
      "--scenario",
      "occasions=5 releases=" + releases + " Phi=0.7 p=0.4"
    };
  }

  @Test
  void aDataSetGivesBackItsTruth() {
    resight(simulate(2000), "--output", folder.resolve("birds.inp")).succeeded();
    Estimate survival =
        results("fit", folder.resolve("birds.inp"), "--type", "cjs")
            .fits()
            .get(0)
            .estimates("Phi")
            .get(0);
    assertThat(survival.value().orElseThrow())
        .isCloseTo(0.7, within(4 * survival.standardError().orElseThrow()));
  }

  @Test
  void dataDependOnTheSeedAndTheReplicate() {
    assertThat(resight(simulate(50), "--seed", 1).succeeded())
        .isEqualTo(resight(simulate(50)).succeeded())
        .isNotEqualTo(resight(simulate(50), "--seed", 2).succeeded())
        .isNotEqualTo(resight(simulate(50), "--replicate", 2).succeeded());
  }

  @Test
  void mergedShardsAndAResumedStudyEqualOneRun() {
    Object[] study = {
      simulate(50), "--model", "Phi(~1) p(~time)", "--format", "csv", "--replicates"
    };
    String whole = resight(study, 9).succeeded();
    resight(study, 9, "--shard", "1/2", "--journal", folder.resolve("1")).succeeded();
    resight(study, 9, "--shard", "2/2", "--journal", folder.resolve("2")).succeeded();
    assertThat(
            resight(
                    "simulate",
                    "--merge",
                    folder.resolve("1"),
                    folder.resolve("2"),
                    "--format",
                    "csv")
                .succeeded())
        .isEqualTo(whole)
        .contains("Phi");
    resight(study, 4, "--journal", folder.resolve("resumed")).succeeded();
    assertThat(resight(study, 9, "--journal", folder.resolve("resumed")).succeeded())
        .isEqualTo(whole);
  }

  @Test
  void aFlagThatWouldBeIgnoredIsRefused() {
    resight("simulate", "--type", "cjs").refused("--scenario");
    resight(simulate(50), "--model", "p(~time)").refused("--model", "--replicates");
    resight(simulate(50), "--format", "html").refused("inp or csv");
    resight(simulate(50), "--replicates", 5, "--shard", "1/2").refused("--journal");
    resight(simulate(50), "--replicates", 5, "--shard", "3/2").refused("3/2");
    resight("simulate", "--merge", folder.resolve("1"), "--seed", 3).refused("--seed");
  }
}
