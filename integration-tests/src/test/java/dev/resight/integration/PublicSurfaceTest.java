package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What docs/compatibility.md promises is what the modules export, the BOM lists and japicmp checks.
 */
class PublicSurfaceTest {
  private static List<ModuleReference> modules() {
    List<Path> path = new ArrayList<>(Project.runTime());
    path.addAll(Project.only("testkit"));
    return ModuleFinder.of(path.toArray(Path[]::new)).findAll().stream()
        .filter(module -> module.descriptor().name().startsWith("dev.resight."))
        .toList();
  }

  private static List<String> promised() {
    return modules().stream()
        .map(ModuleReference::descriptor)
        .filter(module -> !module.name().equals("dev.resight.optim"))
        .flatMap(module -> module.exports().stream())
        .filter(exports -> !exports.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .toList();
  }

  private static List<String> found(String file, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(Project.ROOT.resolve(file)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void japicmpAndTheDocsCoverEveryExportedPackage() throws IOException {
    assertThat(found("pom.xml", "<include>(dev\\.resight.*)</include>"))
        .containsExactlyInAnyOrderElementsOf(promised());
    assertThat(found("docs/compatibility.md", "(?m)^\\| `(dev\\.resight[a-z.]*)`"))
        .containsExactlyInAnyOrderElementsOf(promised());
  }

  @Test
  void theBomListsEveryJarAtTheProjectsVersion() throws IOException {
    List<String> jars =
        Project.modules().stream()
            .filter(module -> !Set.of("bom", "benchmarks", "integration-tests").contains(module))
            .toList();
    assertThat(found("bom/pom.xml", "<dependency>\\s*<groupId>.*\\s*<artifactId>resight-(.*)<"))
        .containsExactlyInAnyOrderElementsOf(jars);
    assertThat(modules())
        .hasSameSizeAs(jars)
        .noneMatch(module -> module.descriptor().isAutomatic());
    assertThat(found("bom/pom.xml", "<version>(.*)<").get(0))
        .isEqualTo(found("pom.xml", "<version>(.*)<").get(0));
  }

  @Test
  void pluginsAreRegisteredAlikeOnBothPathsAndExportNothing() throws IOException {
    List<ModuleReference> plugins =
        modules().stream()
            .filter(module -> module.descriptor().name().startsWith("dev.resight.model."))
            .toList();
    assertThat(plugins).isNotEmpty();
    for (ModuleReference plugin : plugins) {
      assertThat(plugin.descriptor().exports()).isEmpty();
      try (var reader = plugin.open();
          InputStream listed =
              reader.open("META-INF/services/dev.resight.spi.DataType").orElseThrow()) {
        assertThat(
                new String(listed.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#")))
            .containsExactlyInAnyOrderElementsOf(
                plugin.descriptor().provides().stream()
                    .flatMap(provides -> provides.providers().stream())
                    .toList());
      }
    }
  }

  @Test
  void noExportedTypeIsARecordSinceThoseCannotGrow() throws IOException, ClassNotFoundException {
    List<String> promised = promised();
    List<Class<?>> types = new ArrayList<>();
    for (ModuleReference module : modules()) {
      try (var reader = module.open();
          Stream<String> files = reader.list()) {
        for (String file : files.filter(name -> name.matches("dev/.*/[A-Z].*\\.class")).toList()) {
          String name = file.replace(".class", "").replace('/', '.');
          if (promised.contains(name.substring(0, name.lastIndexOf('.')))) {
            types.add(Class.forName(name, false, getClass().getClassLoader()));
          }
        }
      }
    }
    assertThat(types)
        .isNotEmpty()
        .noneMatch(type -> type.isRecord() && Modifier.isPublic(type.getModifiers()));
  }
}
