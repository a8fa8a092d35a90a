/** Survival from known fates: collared animals and nests. */
module dev.resight.model.fates {
  requires static org.jspecify;
  requires dev.resight.toolkit;

  provides dev.resight.spi.DataType with
      dev.resight.model.fates.KnownFateType,
      dev.resight.model.fates.NestType;
}
