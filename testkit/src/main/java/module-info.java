/** The contract test that every plugin inherits. */
module dev.resight.testkit {
  requires static org.jspecify;
  requires transitive dev.resight.spi;
  requires transitive org.junit.jupiter.api;
  requires dev.resight.engine;
  requires dev.resight.optim;

  exports dev.resight.testkit;

  uses dev.resight.spi.DataType;
}
