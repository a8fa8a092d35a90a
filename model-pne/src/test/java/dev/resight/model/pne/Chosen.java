package dev.resight.model.pne;

import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import java.util.Map;
import java.util.Optional;

/** Options for a likelihood made without the engine. */
record Chosen(Map<String, String> texts, boolean withIdentification) implements Options {
  @Override
  public String alias() {
    return "test";
  }

  @Override
  public Optional<String> text(String name) {
    return Optional.ofNullable(texts.get(name));
  }

  @Override
  public boolean mentions(Parameter parameter) {
    return withIdentification && parameter.name().equals("r");
  }

  @Override
  public boolean estimates(Parameter parameter) {
    return mentions(parameter);
  }
}
