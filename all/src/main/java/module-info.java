/** The one dependency that brings the engine, the readers, the reports and every model. */
module dev.resight.all {
  requires transitive dev.resight.api;
  requires transitive dev.resight.report;
  requires dev.resight.engine;
  requires dev.resight.io.inp;
  requires dev.resight.io.table;
  requires dev.resight.model.cjs;
  requires dev.resight.model.multistate;
  requires dev.resight.model.robust;
  requires dev.resight.model.jolly;
  requires dev.resight.model.fates;
  requires dev.resight.model.recovery;
  requires dev.resight.model.closed;
  requires dev.resight.model.huggins;
  requires dev.resight.model.ielne;
  requires dev.resight.model.lne;
  requires dev.resight.model.pne;
  requires dev.resight.model.smr;
  requires dev.resight.io.source;
  requires static org.jspecify;

  exports dev.resight.all;
}
