package dev.resight.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.TypeInfo;
import dev.resight.engine.Engines;
import dev.resight.spi.DataType;
import dev.resight.spi.Parameter;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that a host would find a data type. */
final class Discovery {
  private Discovery() {}

  static void check(DataType type) {
    Class<?> own = type.getClass();
    assertTrue(
        ServiceLoader.load(DataType.class, own.getClassLoader()).stream()
            .anyMatch(provider -> provider.type().equals(own)),
        own.getName()
            + " is not registered. Name it in META-INF/services/"
            + DataType.class.getName()
            + ", and in a provides clause if it is in a module.");
    TypeInfo info = type.info();
    assertTrue(
        info.id().matches("\\S+") && !info.title().isBlank(),
        "A type needs an id without spaces, and a title.");
    Resight resight =
        Engines.create(Settings.builder().classLoader(own.getClassLoader()).build(), List.of());
    for (String name : Stream.concat(Stream.of(info.id()), info.aliases().stream()).toList()) {
      assertEquals(
          info.id(),
          assertDoesNotThrow(() -> resight.type(name), "The name " + name + " must select it.")
              .id());
    }
    Set<String> names = new HashSet<>(info.options().keySet());
    for (Parameter parameter : type.parameters()) {
      assertTrue(
          names.add(parameter.name()), "Two parameters or options are named " + parameter + ".");
    }
  }
}
