/** Pollock's robust design. */
module dev.resight.model.robust {
  requires static org.jspecify;
  requires dev.resight.family.closed;

  provides dev.resight.spi.DataType with
      dev.resight.model.robust.RobustType,
      dev.resight.model.robust.RobustHugginsType;
}
