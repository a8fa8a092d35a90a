/** Write the probability of a history once, and get gradients, simulation and the rest. */
module dev.resight.toolkit {
  requires static org.jspecify;
  requires transitive dev.resight.spi;
  requires dev.resight.optim;

  exports dev.resight.toolkit;
  exports dev.resight.toolkit.data;
}
