package dev.resight.cli;

import dev.resight.all.StudyReader;
import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The flags that make a study: how to read its file, and what to add to it. */
final class StudyFlags extends Flags {
  private final ReadFlags reading = include(new ReadFlags());

  private final Flag<Double> intervals =
      list(
          "--intervals",
          "1,0.5,2",
          Double.class,
          "The times between occasions; zeros join occasions into a session.");

  private final Flag<String> counts =
      repeatable(
          "--count",
          "NAME[:GROUP]=96,68",
          String.class,
          "A count series; NA is a missing count. Repeatable.");

  private final Flag<Path> countFiles =
      repeatable("--counts", "FILE", Path.class, "A table of count series. Repeatable.");

  private final Flag<Path> designFiles =
      repeatable(
          "--design",
          "FILE",
          Path.class,
          "A table of design variables, such as effort by time. Repeatable.");

  private final Flag<String> tableFiles =
      repeatable(
          "--table",
          "NAME=FILE",
          String.class,
          "A table that the data type reads, kept apart from the data. Repeatable.");

  private final Flag<Double> beginTime =
      option(
          "--begin-time", "TIME", Double.class, "The label of the first occasion, such as a year.");

  private final Flag<Double> ageBins =
      list("--age-bins", "1,3", Double.class, "The ages at which a new level of age begins.");

  private final Flag<String> initialAges =
      option(
          "--initial-ages",
          "young=0,adult=1",
          String.class,
          "Each group's age at first capture, by name or in the groups' order.");

  private final Flag<Double> area =
      option(
          "--area",
          "SIZE",
          Double.class,
          "The size of the study area, which adds density to abundance.");

  /** Reads the study, after checking that no output would replace one of its files. */
  Study read(@Nullable Path data, @Nullable TypeInfo type, FileGuard files) throws IOException {
    if (data != null) {
      files.input(data);
    }
    countFiles.values().forEach(files::input);
    designFiles.values().forEach(files::input);
    tableFiles.pairs().values().forEach(file -> files.input(Path.of(file)));
    files.check();
    return read(data, options(type));
  }

  /** Returns the options that the flags give. */
  ReadOptions options(@Nullable TypeInfo type) {
    ReadOptions.Builder options = reading.options(type).toBuilder().intervals(intervals.values());
    beginTime.ifGiven(options::beginTime);
    return options.build();
  }

  /** Reads the study with other options than those of the flags. */
  Study read(@Nullable Path data, ReadOptions options) {
    Problems problems = new Problems();
    CountFlags given = new CountFlags(counts.values(), problems);
    StudyReader reader = StudyReader.with(options);
    if (data == null) {
      reader.data(withoutFile(options, given));
    } else if (data.toString().equals("-")) {
      reader.data(System.in, "standard input");
    } else {
      reader.data(data);
    }
    countFiles.values().forEach(reader::counts);
    designFiles.values().forEach(reader::design);
    tableFiles.pairs().forEach((name, file) -> reader.table(name, Path.of(file)));
    Study study;
    try {
      study = reader.read();
    } catch (InputException bad) {
      if (problems.isEmpty()) {
        throw bad;
      }
      problems.addAll(bad);
      study = Study.builder().build();
    }
    problems.throwIfAny();

    // Copying a large study takes time, and most runs add nothing to what was read.
    boolean sessions =
        !options.sessions().isEmpty() && !options.sessions().equals(study.sessions());
    if (sessions || ageBins.given() || area.given()) {
      StudyBuilder builder = study.toBuilder();
      if (sessions) {
        builder.sessions(options.sessions().stream().mapToInt(Integer::intValue).toArray());
      }
      if (ageBins.given()) {
        builder.ageBins(Values.doubles(ageBins.values()));
      }
      area.ifGiven(builder::area);
      study = builder.build();
    }
    if (counts.given() || initialAges.given()) {
      StudyBuilder builder = study.toBuilder();
      given.addTo(builder, study.groups(), problems);
      InitialAges.apply(initialAges.or(""), study.groups(), problems).forEach(builder::defineGroup);
      problems.throwIfAny();
      study = builder.build();
    }
    return study;
  }

  private Study withoutFile(ReadOptions options, CountFlags given) {
    if (reading.needsFile() || (!counts.given() && !countFiles.given() && !tableFiles.given())) {
      throw new InputException(
          "data",
          "No data file was named.",
          "Name one, or for a study of counts alone give only --count or --counts.");
    }
    StudyBuilder builder = Study.builder();
    if (options.groupVariable().isEmpty()) {
      (options.groups().isEmpty() ? given.groups() : options.groups())
          .forEach(name -> builder.defineGroup(Group.builder(name).build()));
    } else {
      builder.defineGroups(options.groupVariable(), options.groups().toArray(String[]::new));
    }
    return builder.build();
  }
}
