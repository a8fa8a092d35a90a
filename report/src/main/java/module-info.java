/** Results as text, JSON, CSV and HTML. */
module dev.resight.report {
  requires transitive dev.resight.api;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires static org.jspecify;

  exports dev.resight.report;
}
