/** Cormack-Jolly-Seber survival. */
module dev.resight.model.cjs {
  requires static org.jspecify;
  requires dev.resight.toolkit;
  requires dev.resight.optim;

  provides dev.resight.spi.DataType with
      dev.resight.model.cjs.CjsType;
}
