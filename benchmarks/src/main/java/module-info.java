/** Benchmarks of kernels and whole fits. */
@SuppressWarnings("requires-automatic")
module dev.resight.benchmarks {
  requires static org.jspecify;
  requires dev.resight.all;
  requires java.management;
  requires dev.resight.engine;
  requires dev.resight.report;
  requires jmh.core;

  uses dev.resight.spi.DataType;
}
