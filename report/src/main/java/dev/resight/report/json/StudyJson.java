package dev.resight.report.json;

import dev.resight.api.CountSeries;
import dev.resight.api.Group;
import dev.resight.api.Provenance;
import dev.resight.api.StudySummary;
import dev.resight.api.Warning;
import java.io.IOException;
import java.util.Arrays;

/** The fields of what was read, of provenance and of warnings, out and in. */
final class StudyJson {
  private StudyJson() {}

  static void write(JsonOutput json, StudySummary study) throws IOException {
    json.put("source", study.source());
    json.put("records", study.records());
    json.put("animals", study.animals());
    json.put("occasions", study.occasions());
    json.put("sessions", study.sessions().stream().mapToInt(Integer::intValue).toArray());
    json.put("beginTime", study.beginTime());
    json.put("covariates", study.covariates());
    json.put("tables", study.tables());
    json.objects(
        "groups",
        study.groups(),
        (row, group) -> {
          row.put("name", group.name());
          row.put("variables", group.variables());
          row.put("initialAge", group.initialAge());
        });
    json.objects(
        "counts",
        study.counts(),
        (row, counts) -> {
          row.put("name", counts.name());
          row.put("group", counts.group());
          row.put("values", counts.values());
          row.put("place", counts.place());
        });
    json.objects("warnings", study.warnings(), StudyJson::writeWarning);
  }

  static StudySummary read(Node json) {
    return StudySummary.builder()
        .source(json.text("source"))
        .records(json.integer("records"))
        .animals(json.number("animals", 0))
        .occasions(json.integer("occasions"))
        .sessions(Arrays.stream(json.wholes("sessions")).boxed().toList())
        .beginTime(json.number("beginTime", 1))
        .covariates(json.map("covariates", Node::text))
        .tables(json.map("tables", Node::integer))
        .groups(
            json.objects(
                "groups",
                row ->
                    Group.builder(row.text("name"))
                        .variables(row.map("variables", Node::text))
                        .initialAge(row.number("initialAge", 0))
                        .build()))
        .counts(
            json.objects(
                "counts",
                row ->
                    CountSeries.builder(row.text("name"), row.numbers("values"))
                        .group(row.integer("group"))
                        .place(row.text("place"))
                        .build()))
        .warnings(json.objects("warnings", StudyJson::readWarning))
        .build();
  }

  static void writeProvenance(JsonOutput json, Provenance made) throws IOException {
    json.put("version", made.version());
    json.put("javaVersion", made.javaVersion());
    json.put("seed", made.seed());
    json.put("dataHash", made.dataHash());
    json.put("likelihood", made.likelihood());
    json.put("options", made.options());
    json.put("passes", made.passes());
    json.put("restarted", made.restarted());
  }

  static Provenance readProvenance(Node json) {
    return Provenance.builder()
        .version(json.text("version"))
        .javaVersion(json.text("javaVersion"))
        .seed(json.whole("seed"))
        .dataHash(json.text("dataHash"))
        .likelihood(json.text("likelihood"))
        .options(json.map("options", Node::text))
        .passes(json.whole("passes"))
        .restarted(json.flag("restarted"))
        .build();
  }

  static void writeWarning(JsonOutput json, Warning warning) throws IOException {
    json.put("code", warning.code());
    json.put("message", warning.message());
  }

  static Warning readWarning(Node json) {
    json.require("code");
    return Warning.of(json.text("code"), json.text("message"));
  }
}
