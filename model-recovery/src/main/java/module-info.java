/** Survival from dead recoveries, alone or with live recaptures. */
module dev.resight.model.recovery {
  requires static org.jspecify;
  requires dev.resight.toolkit;

  provides dev.resight.spi.DataType with
      dev.resight.model.recovery.RecoveryType,
      dev.resight.model.recovery.BrownieType,
      dev.resight.model.recovery.BurnhamType;
}
