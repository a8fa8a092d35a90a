/** Spatial mark-resight. */
@SuppressWarnings("requires-automatic")
module dev.resight.model.smr {
  requires static org.jspecify;
  requires dev.resight.spi;
  requires dev.resight.optim;
  requires org.locationtech.jts;

  provides dev.resight.spi.DataType with
      dev.resight.model.smr.SpatialMarkResight;
}
