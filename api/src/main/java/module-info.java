/** What a program that embeds Resight sees. */
@SuppressWarnings("module") // the modules named below are built after this one
module dev.resight.api {
  requires static org.jspecify;

  exports dev.resight.api;
  exports dev.resight.api.warnings;
  exports dev.resight.api.wording;
  exports dev.resight.api.text to
      dev.resight.spi,
      dev.resight.engine,
      dev.resight.io.source,
      dev.resight.io.inp,
      dev.resight.io.table,
      dev.resight.report,
      dev.resight.all,
      dev.resight.toolkit,
      dev.resight.family.closed,
      dev.resight.family.logitnormal,
      dev.resight.model.closed,
      dev.resight.model.huggins,
      dev.resight.model.cjs,
      dev.resight.model.lne,
      dev.resight.model.ielne,
      dev.resight.model.pne,
      dev.resight.model.smr;

  uses dev.resight.api.Resight.Provider;
}
