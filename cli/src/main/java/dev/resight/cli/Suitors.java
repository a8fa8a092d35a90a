package dev.resight.cli;

import dev.resight.all.DataFiles;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the data types that accept some data, and those that would if given a flag. */
final class Suitors {
  /** Each trial reads the data again, so larger files get none. */
  private static final long MOST_BYTES = 4 << 20;

  private record Trial(String flag, UnaryOperator<ReadOptions.Builder> change) {}

  /** The study as it was read for the type asked for, or failing that for the first that could. */
  final Study study;

  final List<TypeInfo> accepting;

  /** The flags with which each other type would accept the data. */
  final Map<TypeInfo, String> given = new LinkedHashMap<>();

  private final Resight resight;
  private final Function<ReadOptions, Study> reader;
  private final Map<ReadOptions, List<TypeInfo>> tried = new HashMap<>();

  Suitors(
      Resight resight,
      StudyFlags flags,
      @Nullable Path data,
      @Nullable TypeInfo type,
      FileGuard files)
      throws IOException {
    this.resight = resight;
    reader = options -> flags.read(data, options);
    boolean again = data == null || isSmall(data);
    Study read;
    try {
      read = flags.read(data, type, files);
    } catch (InputException bad) {
      files.check();
      read =
          resight.types().stream()
              .filter(
                  other -> again && type == null && other.histories() != TypeInfo.Histories.NONE)
              .flatMap(
                  other ->
                      attempt(flags.options(other))
                          .filter(found -> suited(found).contains(other))
                          .stream())
              .findFirst()
              .orElseThrow(() -> bad);
    }
    study = read;
    accepting = suited(study);
    List<Trial> trials = trials();
    for (TypeInfo other : again ? resight.types() : List.<TypeInfo>of()) {
      // A reader sees no more of a type than this, so types that are alike share their trials.
      TypeInfo seen =
          TypeInfo.builder("", "")
              .histories(other.histories())
              .entries(other.entries())
              .counts(keys(other.counts()))
              .tables(keys(other.tables()))
              .build();
      List<String> serving =
          trials.stream()
              .filter(
                  trial ->
                      !accepting.contains(other)
                          && tried
                              .computeIfAbsent(
                                  trial.change().apply(flags.options(seen).toBuilder()).build(),
                                  options -> attempt(options).map(this::suited).orElse(List.of()))
                              .contains(other))
              .map(Trial::flag)
              .toList();
      if (!serving.isEmpty()) {
        given.put(
            other,
            "--type "
                + other.id()
                + (serving.contains("") ? "" : " " + String.join(", or ", serving)));
      }
    }
  }

  private static boolean isSmall(Path data) {
    List<Path> files = Files.isDirectory(data) ? DataFiles.tablesIn(data) : List.of(data);
    return files.stream().allMatch(Files::isRegularFile)
        && files.stream().mapToLong(file -> file.toFile().length()).sum() <= MOST_BYTES;
  }

  private static Map<String, String> keys(Map<String, String> meanings) {
    return meanings.keySet().stream().collect(Collectors.toMap(name -> name, name -> ""));
  }

  private Optional<Study> attempt(ReadOptions options) {
    try {
      return Optional.of(reader.apply(options));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  /** A type that would pass over the counts is not one for these data. */
  private List<TypeInfo> suited(Study read) {
    return resight.typesFor(read).stream()
        .filter(type -> read.counts().isEmpty() || !type.counts().isEmpty())
        .toList();
  }

  private List<Trial> trials() {
    List<Trial> trials = new ArrayList<>(List.of(new Trial("", options -> options)));
    if (study.notes().containsKey("occasions")) {
      trials.add(new Trial("--known-marks all", options -> options.knownMarks("all")));
    }
    if (study.sessions().size() > 1) {
      trials.add(
          new Trial(
              "--per session",
              options ->
                  options.per(
                      Stream.concat(options.build().per().stream(), Stream.of("session"))
                          .toList())));
      trials.add(new Trial("--pool session", options -> options.pool("session")));
    }
    // A series with fewer counts than the histories have occasions has one for each session.
    int length = study.size() == 0 ? 0 : study.history(0).length();
    study.counts().stream()
        .map(series -> series.values().length)
        .distinct()
        .filter(
            count ->
                study.sessions().isEmpty() && count > 1 && count < length && length % count == 0)
        .map(count -> Collections.nCopies(count, length / count))
        .forEach(
            sessions ->
                trials.add(
                    new Trial(
                        "--sessions "
                            + sessions.stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(","))
                            + " (if they are equally long)",
                        options -> options.sessions(sessions))));
    study.tables().stream()
        .filter(table -> table.size() > 0 && table.column("trap").isPresent())
        .forEach(
            table -> {
              for (String column : List.of("species", "session")) {
                table
                    .column(column)
                    .ifPresent(
                        at ->
                            trials.add(
                                new Trial(
                                    "--where '"
                                        + column
                                        + "="
                                        + table.cell(0, at)
                                        + "' (or another)",
                                    options ->
                                        options.where(
                                            Stream.concat(
                                                    options.build().where().stream(),
                                                    Stream.of(column + "=" + table.cell(0, at)))
                                                .toList()))));
              }
            });
    return trials;
  }
}
