/** Poisson log-normal mark-resight: the data types {@code ztpne} and {@code zipne}. */
module dev.resight.model.pne {
  requires static org.jspecify;
  requires dev.resight.toolkit;
  requires dev.resight.optim;

  provides dev.resight.spi.DataType with
      dev.resight.model.pne.ZeroTruncated,
      dev.resight.model.pne.ZeroInflated;
}
