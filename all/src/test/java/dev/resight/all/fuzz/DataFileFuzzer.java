package dev.resight.all.fuzz;

import dev.resight.all.DataFiles;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.api.TypeInfo;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A Jazzer target: any bytes give a study or an input error. The last byte picks the options. */
public final class DataFileFuzzer {
  private static final List<ReadOptions> OPTIONS =
      List.of(
          ReadOptions.defaults(),
          ReadOptions.builder().occasions(5).build(),
          ReadOptions.builder().history("n1:n3").groupBy(List.of("sex")).build(),
          ReadOptions.builder().groups(List.of("a", "b")).covariates(List.of("mass")).build(),
          forType(TypeInfo.Histories.COUNTS),
          forType(TypeInfo.Histories.RESIGHTINGS),
          forType(TypeInfo.Histories.NONE));

  private DataFileFuzzer() {}

  private static ReadOptions forType(TypeInfo.Histories histories) {
    return ReadOptions.builder()
        .type(
            TypeInfo.builder("type", "Type")
                .histories(histories)
                .counts(Map.of("Known Marks", "", "Marked Superpopulation", ""))
                .build())
        .build();
  }

  /** Returns whether the input was read. Input that starts a sheet's XML is put in a workbook. */
  static boolean read(byte[] input) throws IOException {
    int length = Math.max(0, input.length - 1);
    ReadOptions options =
        OPTIONS.get(input.length == 0 ? 0 : Math.floorMod(input[length] - '0', OPTIONS.size()));
    byte[] file = Arrays.copyOf(input, length);
    try {
      Study study =
          DataFiles.read(
              new ByteArrayInputStream(length > 0 && file[0] == '<' ? workbook(file) : file),
              "input",
              options);
      for (Table table : study.tables()) {
        DataFiles.withCounts(Study.builder().build(), table);
      }
      return true;
    } catch (InputException refused) {
      return false;
    }
  }

  /** Changes to a zip's own bytes fail its checksums, and would never reach the cells. */
  private static byte[] workbook(byte[] sheet) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in =
            new ZipInputStream(DataFileFuzzer.class.getResourceAsStream("template.xlsx"));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(entry.getName().endsWith("sheet1.xml") ? sheet : in.readAllBytes());
      }
    }
    return bytes.toByteArray();
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    read(input);
  }
}
