package dev.resight.all;

import dev.resight.api.ReadOptions;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Prints the reading times of docs/limits.md: the least processor time of three reads. */
public final class ReadingTimes {
  private ReadingTimes() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("resight", ".txt");
    try {
      for (String layout : List.of("inp", "histories", "columns", "log", "dated")) {
        for (int rows : new int[] {100_000, 1_000_000}) {
          write(file, layout, rows);
          System.out.printf(
              Locale.ROOT,
              "%-10s %8d rows %6.2f s%n",
              layout,
              rows,
              seconds(file, options(layout)));
        }
      }
    } finally {
      Files.delete(file);
    }
  }

  private static ReadOptions options(String layout) {
    ReadOptions.Builder options = ReadOptions.builder().covariates(List.of("mass"));
    if (layout.equals("dated")) {
      options
          .only(List.of("species=vole"))
          .dayStarts(LocalTime.NOON)
          .sessionGap(7)
          .per(List.of("session", "plot"));
    }
    return options.build();
  }

  private static double seconds(Path file, ReadOptions options) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 3; i++) {
      long start = clock.getCurrentThreadCpuTime();
      DataFiles.read(file, options);
      least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
    }
    return least / 1e9;
  }

  /** A capture on one of 40 plots, on one of five nights in one of 20 years. */
  private static String capture(SplittableRandom random, int animals) {
    int animal = random.nextInt(animals);
    LocalDateTime time =
        LocalDateTime.of(2000 + animal / 40 % 20, 5, random.nextInt(1, 6), 20, 0)
            .plusMinutes(random.nextInt(600));
    return "A"
        + animal
        + ","
        + time
        + ",p"
        + animal % 40
        + (animal % 9 == 0 ? ",shrew," : ",vole,");
  }

  private static void write(Path file, String layout, int rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          switch (layout) {
            case "inp" -> "";
            case "histories" -> "ch,freq,mass\n";
            case "columns" -> "n1,n2,n3,n4,n5,n6,n7,n8,n9,n10,mass\n";
            case "dated" -> "id,date,plot,species,mass\n";
            default -> "id,occasion,mass\n";
          });
      for (int row = 0; row < rows; row++) {
        String history = Integer.toBinaryString(random.nextInt(1025, 2048)).substring(1);
        double mass = random.nextInt(20_000, 40_000) / 1000.0;
        out.write(
            switch (layout) {
              case "inp" -> history + " 1 " + mass + ";\n";
              case "histories" -> history + ",1," + mass + "\n";
              case "columns" -> history.replaceAll("[01]", "$0,") + mass + "\n";
              case "dated" -> capture(random, rows / 4) + mass + "\n";
              default ->
                  "A" + random.nextInt(rows / 4) + "," + random.nextInt(1, 11) + "," + mass + "\n";
            });
      }
    }
  }
}
