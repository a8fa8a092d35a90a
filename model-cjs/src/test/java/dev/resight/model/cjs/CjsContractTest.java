package dev.resight.model.cjs;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;
import java.util.Optional;

class CjsContractTest extends PluginContract {
  @Override
  protected DataType type() {
    return new CjsType();
  }

  /** Simulated histories, given groups, a covariate, and dots where a miss happened to be. */
  @Override
  protected Study study() {
    Study drawn =
        Resight.create()
            .simulate(
                "cjs",
                "occasions=6 releases=150 intervals=1,2,1,0.5,1 Phi=0.8 p=0.5 sigmap=1 losses=0.05",
                1)
            .study();
    StudyBuilder study =
        Study.builder().intervals(1, 2, 1, 0.5, 1).defineGroups("sex", "Female", "Male");
    for (int record = 0; record < drawn.size(); record++) {
      for (String sex : List.of("Female", "Male")) {
        String history = drawn.history(record);
        study
            .animal(
                sex.equals("Male") && history.matches("1.0.*")
                    ? history.substring(0, 2) + "." + history.substring(3)
                    : history)
            .frequency(drawn.frequency(record))
            .group(sex)
            .covariate("mass", record % 3);
      }
    }
    return study.build();
  }

  @Override
  protected List<String> models() {
    return List.of(
        "Phi(~sex + age) p(~time + mass)",
        "mixtures=2 Phi(~mass)",
        "sigmaphi=0.5 sigmap(~1) p(~Time)");
  }

  @Override
  protected Optional<String> scenario() {
    return Optional.of(
        "occasions=7 releases=150 Phi=0.8 Phi[age=0]=0.6 p=0.5 p[time=4]=0.3 sigmap=1 losses=0.05");
  }

  @Override
  protected String scenarioModel() {
    return "Phi(~I(Age < 1)) p(~time) sigmap(~1)";
  }
}
