/** The conditional likelihood of a closed population. */
module dev.resight.model.huggins {
  requires static org.jspecify;
  requires dev.resight.family.closed;

  provides dev.resight.spi.DataType with
      dev.resight.model.huggins.HugginsType;
}
