package dev.resight.engine.plugins;

import dev.resight.api.InputException;
import dev.resight.api.TypeInfo;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.spi.DataType;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The data types of one engine. A broken one is reported and left out; a name that two claim is
 * refused when it is used, except that a plugin from outside takes it from one of Resight's own.
 */
public final class Plugins {
  private static final String REGISTRY = "META-INF/services/" + DataType.class.getName();
  private static final int MOST_FAILURES = 100;

  private final Map<String, List<Plugin>> byName = new LinkedHashMap<>();
  private final Map<String, TypeInfo> types = new TreeMap<>();
  private final List<Warning> warnings = new ArrayList<>();

  /** Takes the types that a class loader provides, and some more. */
  public Plugins(ClassLoader loader, Collection<? extends DataType> extra) {
    Set<Class<?>> given = new HashSet<>();
    for (DataType type : extra) {
      given.add(type.getClass());
      add(type);
    }
    Iterator<DataType> found = ServiceLoader.load(DataType.class, loader).iterator();
    for (int failures = 0; failures < MOST_FAILURES; ) {
      try {
        if (!found.hasNext()) {
          break;
        }
        DataType type = found.next();
        if (!given.contains(type.getClass())) {
          add(type);
        }
      } catch (ServiceConfigurationError | LinkageError broken) {
        failures++;
        String reason = broken + (broken.getCause() == null ? "" : " (" + broken.getCause() + ")");
        warnings.add(
            Warning.of(
                "broken-plugin",
                "A plugin"
                    + blame(loader, reason)
                    + " could not be loaded, and is left out: "
                    + reason));
      }
    }
    byName.values().forEach(this::settle);
  }

  private void add(DataType type) {
    Plugin plugin;
    try {
      plugin = Plugin.of(type);
    } catch (RuntimeException | LinkageError broken) {
      String origin = new Plugin(type, TypeInfo.builder("", "").build(), List.of(), "").origin();
      warnings.add(Warning.of("broken-plugin", "The plugin " + origin + " is left out: " + broken));
      return;
    }
    Set<String> keys = new HashSet<>();
    for (String name : plugin.names()) {
      if (!keys.add(name.toLowerCase(Locale.ROOT))) {
        continue;
      }
      List<Plugin> claims =
          byName.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new ArrayList<>());
      claims.add(new Plugin(type, plugin.info(), plugin.parameters(), name));
    }
  }

  /** Settles each name, once all its claims are in. */
  private void settle(List<Plugin> claims) {
    if (!claims.stream().allMatch(Plugin::isBuiltIn) && claims.removeIf(Plugin::isBuiltIn)) {
      claims.replaceAll(Plugin::displacing);
    }
    if (claims.size() > 1) {
      warnings.add(
          Warning.of(
              "duplicate-plugin", clash(claims) + " It cannot be used until one is removed."));
    }
    Plugin first = claims.get(0);
    if (first.alias().equals(first.info().id())) {
      types.put(first.alias(), first.info());
    }
  }

  private static String clash(List<Plugin> claims) {
    return "The type "
        + claims.get(0).alias()
        + " is claimed by "
        + claims.stream().map(Plugin::origin).collect(Collectors.joining(" and by "))
        + ".";
  }

  /**
   * Finds the jar whose registration is at fault, since ServiceLoader names only a class, if that.
   */
  private static String blame(ClassLoader loader, String reason) {
    try {
      for (URL registry : Collections.list(loader.getResources(REGISTRY))) {
        var connection = registry.openConnection();
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
          if (new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.replaceAll("#.*", "").strip())
              .anyMatch(
                  name -> !name.isEmpty() && (reason.contains(name) || !loads(loader, name)))) {
            return " in "
                + registry
                    .toString()
                    .replace("!/" + REGISTRY, "")
                    .replace(REGISTRY, "")
                    .replaceFirst("^jar:", "");
          }
        }
      }
    } catch (IOException unreadable) {
      return " in an unreadable jar";
    }
    return "";
  }

  private static boolean loads(ClassLoader loader, String name) {
    try {
      Class.forName(name, false, loader);
      return true;
    } catch (ClassNotFoundException | LinkageError broken) {
      return false;
    }
  }

  public List<TypeInfo> types() {
    return List.copyOf(types.values());
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the type with this id or alias, in any case. */
  public Plugin find(String name) {
    return find(name, MarkTypes.has(name));
  }

  /** The same, for a name that is known to be Program MARK's or not. */
  public Plugin find(String name, boolean ofMark) {
    List<Plugin> claims = byName.get(name.toLowerCase(Locale.ROOT));
    if (claims == null && ofMark && !types.isEmpty()) {
      throw new InputException(
          "type",
          name + " is a data type of Program MARK that Resight does not have.",
          "Fit it in MARK, or add it as a plugin; 'resight types' lists those that there are.");
    }
    if (claims == null) {
      throw new InputException(
          "type",
          "There is no data type named " + name + ".",
          types.isEmpty()
              ? "Add a model's jar, or resight-all."
              : Labels.suggest(name, types.keySet()));
    }
    if (claims.size() > 1) {
      throw new InputException("type", clash(claims), "Remove one of them.");
    }
    return claims.get(0);
  }
}
