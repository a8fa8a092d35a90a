/** What a plugin implements, and the building blocks that plugins share. */
@SuppressWarnings("module") // the plugins named below are built after this module
module dev.resight.spi {
  requires static org.jspecify;
  requires transitive dev.resight.api;
  requires dev.resight.optim;

  exports dev.resight.spi;
  exports dev.resight.spi.blocks to
      dev.resight.engine,
      dev.resight.model.cjs;
  exports dev.resight.spi.closed to
      dev.resight.model.closed,
      dev.resight.model.huggins;
  exports dev.resight.spi.posterior to
      dev.resight.engine,
      dev.resight.model.smr;
  exports dev.resight.spi.counts to
      dev.resight.model.lne,
      dev.resight.model.ielne,
      dev.resight.model.pne,
      dev.resight.model.closed;
  exports dev.resight.spi.logitnormal to
      dev.resight.model.lne,
      dev.resight.model.ielne;
}
