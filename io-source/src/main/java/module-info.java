/** What the readers of every file format share. Nothing here is promised. */
@SuppressWarnings("module") // the modules named below are built after this one
module dev.resight.io.source {
  requires transitive dev.resight.api;
  requires static org.jspecify;

  exports dev.resight.io.source to
      dev.resight.io.inp,
      dev.resight.io.table,
      dev.resight.all;
}
