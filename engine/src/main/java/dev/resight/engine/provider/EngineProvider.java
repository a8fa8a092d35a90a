package dev.resight.engine.provider;

import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.engine.Engines;
import java.util.List;
import java.util.ServiceLoader;

/** How {@link Resight#create} finds the engine. */
public final class EngineProvider implements Resight.Provider {
  /** For {@link ServiceLoader}. */
  public EngineProvider() {}

  @Override
  public Resight create(Settings settings) {
    return Engines.create(settings, List.of());
  }
}
