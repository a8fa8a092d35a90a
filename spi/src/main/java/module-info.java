/** What a plugin implements. */
@SuppressWarnings("module") // the modules named below are built after this module
module dev.resight.spi {
  requires static org.jspecify;
  requires transitive dev.resight.api;
  requires dev.resight.optim;

  exports dev.resight.spi;
  exports dev.resight.spi.blocks to
      dev.resight.engine,
      dev.resight.toolkit;
  exports dev.resight.spi.posterior to
      dev.resight.engine,
      dev.resight.model.smr;
}
