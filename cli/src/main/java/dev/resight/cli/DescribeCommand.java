package dev.resight.cli;

import static dev.resight.cli.ListingFlags.object;

import dev.resight.api.CountSeries;
import dev.resight.api.Group;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudySummary;
import dev.resight.api.TypeInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what was read, and which data types accept it. */
final class DescribeCommand extends Command {
  private final Flag<Path> data =
      parameter(
          "DATA",
          "0..1",
          Path.class,
          "A MARK file, a table, a workbook or a folder of tables; none for counts alone.");

  private final Flag<String> type =
      option(
          "-t --type",
          "TYPE",
          String.class,
          "The data type, which decides what a field log becomes.");

  private final StudyFlags flags = include(new StudyFlags());
  private final ListingFlags listing = include(new ListingFlags());

  DescribeCommand() {
    super("Say what was read from a data file, and which data types suit it.");
  }

  @Override
  int run(Session session) throws IOException {
    Resight resight = session.resight();
    session.files().output("--output", listing.output.orNull());
    Suitors suitors =
        new Suitors(
            resight,
            flags,
            data.orNull(),
            type.given() ? resight.type(type.value()) : null,
            session.files());
    Study study = suitors.study;
    StudySummary summary = resight.describe(study);
    double[] animals = new double[study.groups().size()];
    for (int record = 0; record < study.size(); record++) {
      animals[study.group(record)] += Math.abs(study.frequency(record));
    }
    listing.write(
        session,
        () -> page(summary, animals, suitors),
        "resight-study",
        () -> fields(summary, animals, suitors));
    return Main.RESULTS;
  }

  private static double losses(Study study) {
    return IntStream.range(0, study.size())
        .mapToDouble(record -> Math.max(0, -study.frequency(record)))
        .sum();
  }

  private static Map<String, String> flags(Suitors suitors) {
    Map<String, String> flags = new LinkedHashMap<>();
    suitors.given.forEach((type, flag) -> flags.put(type.id(), flag));
    return flags;
  }

  private static Page page(StudySummary study, double[] animals, Suitors suitors) {
    Map<String, Object> facts =
        object("records", study.records(), "animals", Values.spell(study.animals()));
    if (losses(suitors.study) > 0) {
      facts.put("losses", Values.spell(losses(suitors.study)) + " on capture");
    }
    if (study.records() == 0) {
      facts.clear();
    }
    if (study.occasions() > 0) {
      facts.put("occasions", study.occasions());
    }
    if (!study.sessions().isEmpty()) {
      facts.put(
          "sessions",
          study.sessions().stream().map(String::valueOf).collect(Collectors.joining(", "))
              + " occasions");
    }
    Map<String, String> groups = new LinkedHashMap<>();
    for (int i = 0; i < animals.length && animals.length > 1; i++) {
      StringJoiner about = new StringJoiner(", ").add(Values.spell(animals[i]) + " animals");
      Group group = study.groups().get(i);
      group.variables().forEach((variable, level) -> about.add(variable + "=" + level));
      if (group.initialAge() != 0) {
        about.add("initial age " + Values.spell(group.initialAge()));
      }
      groups.put(group.name(), about.toString());
    }
    Map<String, String> counts = new LinkedHashMap<>();
    for (CountSeries series : study.counts()) {
      counts.put(
          series.name()
              + (animals.length > 1 ? ": " + study.groups().get(series.group()).name() : ""),
          Arrays.stream(series.values()).mapToObj(Values::spell).collect(Collectors.joining(" ")));
    }
    Map<String, String> warnings = new LinkedHashMap<>();
    study
        .warnings()
        .forEach(
            warning ->
                warnings.merge(
                    warning.code(), warning.message(), (first, next) -> first + "\n" + next));
    return new Page()
        .paragraph(study.source())
        .list("Reading", suitors.study.notes())
        .list("Histories", facts)
        .list("Groups", groups)
        .list("Covariates", study.covariates())
        .list("Counts", counts)
        .list("Tables, with their rows", study.tables())
        .list("Warnings", warnings)
        .list("Data types that accept these data", TypesCommand.titles(suitors.accepting))
        .list("Data types that would, given a flag", flags(suitors))
        .paragraph(
            suitors.accepting.isEmpty() && suitors.given.isEmpty()
                ? "No data type accepts these data as they are. Run 'resight fit' with the type you"
                    + " mean to hear what it lacks, such as --sessions."
                : "");
  }

  private static Map<String, Object> fields(StudySummary study, double[] animals, Suitors suitors) {
    List<Group> groups = study.groups();
    return object(
        "source",
        study.source(),
        "records",
        study.records(),
        "animals",
        study.animals(),
        "occasions",
        Optional.of(study.occasions()).filter(count -> count > 0),
        "sessions",
        study.sessions(),
        "groups",
        IntStream.range(0, groups.size())
            .mapToObj(
                i ->
                    object(
                        "name",
                        groups.get(i).name(),
                        "variables",
                        groups.get(i).variables(),
                        "initialAge",
                        groups.get(i).initialAge(),
                        "animals",
                        animals[i]))
            .toList(),
        "covariates",
        study.covariates(),
        "counts",
        study.counts().stream()
            .map(
                series ->
                    object(
                        "name",
                        series.name(),
                        "group",
                        groups.get(series.group()).name(),
                        "values",
                        Arrays.stream(series.values()).boxed().toList()))
            .toList(),
        "tables",
        study.tables(),
        "types",
        suitors.accepting.stream().map(TypeInfo::id).toList(),
        "typesGiven",
        flags(suitors),
        "losses",
        losses(suitors.study),
        "reading",
        suitors.study.notes(),
        "warnings",
        ListingFlags.warnings(study.warnings()));
  }
}
