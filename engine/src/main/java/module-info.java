import dev.resight.api.Resight;
import dev.resight.engine.provider.EngineProvider;
import dev.resight.spi.DataType;

/** Finds plugins, and fits, compares, averages and simulates. */
@SuppressWarnings({
  "module",
  "requires-automatic"
}) // the test kit is built later; Guice is automatic
module dev.resight.engine {
  requires static com.google.guice;
  requires static org.jspecify;
  requires transitive dev.resight.spi;
  requires dev.resight.optim;
  requires org.slf4j;

  exports dev.resight.engine;
  exports dev.resight.engine.inject;
  exports dev.resight.engine.probe to
      dev.resight.testkit,
      dev.resight.benchmarks;

  opens dev.resight.engine.inject to
      com.google.guice;

  uses DataType;

  provides Resight.Provider with
      EngineProvider;
}
