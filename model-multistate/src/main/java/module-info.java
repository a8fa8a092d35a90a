/** Multi-state survival and movement. */
module dev.resight.model.multistate {
  requires static org.jspecify;
  requires dev.resight.toolkit;

  provides dev.resight.spi.DataType with
      dev.resight.model.multistate.MultistateType;
}
