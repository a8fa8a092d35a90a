/** Program MARK's data files and run files. Embedders reach them through {@code DataFiles}. */
@SuppressWarnings("module") // the module named below is built after this one
module dev.resight.io.inp {
  requires transitive dev.resight.api;
  requires dev.resight.io.source;
  requires static org.jspecify;

  exports dev.resight.io.inp to
      dev.resight.all;
}
