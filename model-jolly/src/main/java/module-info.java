/** Jolly-Seber models: abundance, recruitment and growth of an open population. */
module dev.resight.model.jolly {
  requires static org.jspecify;
  requires dev.resight.toolkit;

  provides dev.resight.spi.DataType with
      dev.resight.model.jolly.PopanType,
      dev.resight.model.jolly.PradelType,
      dev.resight.model.jolly.LinkBarkerType;
}
