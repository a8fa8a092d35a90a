package dev.resight.cli;

import dev.resight.api.Problems;
import dev.resight.api.Warning;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Opens the jars that {@code --plugins} names. */
final class PluginJars {
  private PluginJars() {}

  /**
   * Returns a loader of the sound jars. A damaged one, or a second copy of a plugin, gets a
   * warning, as a class loader would pass over it in silence.
   */
  static URLClassLoader open(List<Path> places, Consumer<Path> used, Consumer<Warning> warnings)
      throws IOException {
    Problems problems = new Problems();
    Set<Path> jars = new LinkedHashSet<>();
    for (Path place : places) {
      List<Path> found = jarsAt(place);
      if (found.isEmpty()) {
        problems.add(
            "--plugins " + place,
            Files.exists(place) ? "The folder holds no jar." : "There is no such folder or jar.",
            "Build the plugin, and name its jar or the folder that holds it.");
      }
      for (Path jar : found) {
        jars.add(jar.toRealPath());
      }
    }
    problems.throwIfAny();
    List<URL> sound = new ArrayList<>();
    Map<String, Path> providers = new HashMap<>();
    for (Path jar : jars) {
      used.accept(jar);
      try {
        for (String provider : providersIn(jar)) {
          Path first = providers.putIfAbsent(provider, jar);
          if (first != null) {
            warnings.accept(
                Warning.of(
                    "duplicate-plugin",
                    "The plugin "
                        + provider
                        + " is in "
                        + first
                        + " and in "
                        + jar
                        + ". Only the first is used; remove one."));
          }
        }
        sound.add(jar.toUri().toURL());
      } catch (IOException damaged) {
        warnings.accept(
            Warning.of(
                "broken-plugin",
                jar
                    + " cannot be read as a jar ("
                    + damaged.getMessage()
                    + "), and was left out."));
      }
    }
    return new URLClassLoader(sound.toArray(URL[]::new), PluginJars.class.getClassLoader());
  }

  private static List<String> providersIn(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      ZipEntry registry = file.getEntry("META-INF/services/dev.resight.spi.DataType");
      return registry == null
          ? List.of()
          : new String(file.getInputStream(registry).readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.replaceAll("#.*", "").strip())
              .filter(name -> !name.isEmpty())
              .distinct()
              .toList();
    }
  }

  private static List<Path> jarsAt(Path place) throws IOException {
    if (!Files.isDirectory(place)) {
      return Files.exists(place) ? List.of(place) : List.of();
    }
    try (Stream<Path> files = Files.list(place)) {
      return files
          .filter(file -> Files.isRegularFile(file) && holdsCode(file.getFileName().toString()))
          .sorted()
          .toList();
    }
  }

  /** A Maven target folder may also hold sources, tests, and the jar as it was before shading. */
  private static boolean holdsCode(String name) {
    return name.matches("(?i).*\\.jar")
        && !name.matches("original-.*|.*-(sources|javadoc|tests)\\.jar");
  }
}
