/** The {@code resight} command. It exports nothing: its commands and flags are its interface. */
module dev.resight.cli {
  requires static org.jspecify;
  requires dev.resight.all;
  requires dev.resight.api;
  requires dev.resight.report;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires me.tongfei.progressbar;
}
