package dev.resight.model.lne;

import dev.resight.api.Study;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.List;

/** The contract where a session's count is zero, which has a term of its own. */
class ZeroCountContractTest extends PluginContract {
  @Override
  protected DataType type() {
    return new LogitNormalType();
  }

  @Override
  protected Study study() {
    return Studies.weighed(Studies.histories(3, 60))
        .counts("Unmarked Seen", 0)
        .counts("Marked Unidentified", 2, 0, 3, 1)
        .build();
  }

  @Override
  protected List<String> models() {
    return List.of("p(~Time + mass) N=80", "r(~1) N=80");
  }
}
