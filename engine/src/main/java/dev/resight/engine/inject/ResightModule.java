package dev.resight.engine.inject;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.multibindings.OptionalBinder;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.engine.Engines;
import dev.resight.spi.DataType;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Binds {@link Resight} as a singleton. Any of the host's modules may lend it an executor or add
 * data types to those found on the class path:
 *
 * <pre>{@code
 * install(new ResightModule());
 * ResightModule.bindExecutor(binder()).toInstance(pool);
 * ResightModule.dataTypes(binder()).addBinding().to(Occupancy.class);
 * }</pre>
 *
 * <p>Installing it twice with equal settings is harmless.
 */
@SuppressWarnings("exports") // Guice is optional, so this module cannot pass it on to its readers
public final class ResightModule extends AbstractModule {
  private static final String EXECUTOR = "dev.resight.executor";

  private final Settings settings;

  /** Uses the default settings. */
  public ResightModule() {
    this(Settings.builder().build());
  }

  /** Uses these settings; an executor bound through {@link #bindExecutor} overrides theirs. */
  public ResightModule(Settings settings) {
    this.settings = Objects.requireNonNull(settings);
  }

  /** Begins the binding of Resight's executor. The host's own binding of Executor is not used. */
  public static LinkedBindingBuilder<Executor> bindExecutor(Binder binder) {
    return executor(binder).setBinding();
  }

  /** Returns the multibinder of further data types, which Guice may construct and inject. */
  public static Multibinder<DataType> dataTypes(Binder binder) {
    return Multibinder.newSetBinder(binder, DataType.class);
  }

  private static OptionalBinder<Executor> executor(Binder binder) {
    return OptionalBinder.newOptionalBinder(binder, Key.get(Executor.class, Names.named(EXECUTOR)));
  }

  @Override
  protected void configure() {
    executor(binder());
    dataTypes(binder());
  }

  @Provides
  @Singleton
  Resight resight(@Named(EXECUTOR) Optional<Executor> executor, Set<DataType> types) {
    Settings.Builder chosen = settings.toBuilder();
    executor.ifPresent(chosen::executor);
    return Engines.create(chosen.build(), types);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResightModule that && settings.equals(that.settings);
  }

  @Override
  public int hashCode() {
    return settings.hashCode();
  }
}
