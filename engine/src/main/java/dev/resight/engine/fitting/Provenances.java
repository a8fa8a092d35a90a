package dev.resight.engine.fitting;

import dev.resight.api.FitOptions;
import dev.resight.api.Provenance;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Records the versions and options that made a fit. */
final class Provenances {
  private static final String VERSION = version();

  private Provenances() {}

  static Provenance.Builder of(Study study, Specification model, FitOptions options) {
    Map<String, String> used = new LinkedHashMap<>();
    used.put("type", model.plugin().alias());
    used.put("model", model.name());
    for (String option : model.plugin().info().options().keySet()) {
      model.options().text(option).ifPresent(value -> used.put(option, value));
    }
    if (!study.intervals().isEmpty()) {
      used.put(
          "intervals",
          study.intervals().stream().map(Labels::number).collect(Collectors.joining(",")));
    }
    study.area().ifPresent(area -> used.put("area", Labels.number(area)));
    if (options.profile()) {
      used.put("profile", "true");
    }
    if (options.bootstrap() > 0) {
      used.put("bootstrap", Integer.toString(options.bootstrap()));
    }
    options.mcmc().ifPresent(mcmc -> used.put("chains", Integer.toString(mcmc.chains())));
    return Provenance.builder()
        .version(VERSION)
        .javaVersion(System.getProperty("java.version", ""))
        .options(used);
  }

  private static String version() {
    try (InputStream in = Fitter.class.getResourceAsStream("version.txt")) {
      return in == null ? "unknown" : new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException unreadable) {
      return "unknown";
    }
  }
}
