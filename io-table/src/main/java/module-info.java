/** CSV, text and xlsx tables. Embedders reach them through {@code DataFiles}. */
@SuppressWarnings({
  "module",
  "requires-automatic"
}) // the module named below is built after this one
module dev.resight.io.table {
  requires transitive dev.resight.api;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.dhatim.fastexcel;
  requires dev.resight.io.source;
  requires proj4j;
  requires static org.jspecify;

  exports dev.resight.io.table to
      dev.resight.all;
}
