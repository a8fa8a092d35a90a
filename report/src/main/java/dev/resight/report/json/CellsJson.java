package dev.resight.report.json;

import dev.resight.api.CellIndex;
import dev.resight.api.text.Limits;
import dev.resight.api.text.Runs;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The fields of a parameter's cells, out and in: one by one, or in runs if they are many. */
final class CellsJson {
  /** More cells than this are written in runs, since they grow as the square of the occasions. */
  static final int MOST_LISTED = 4_000;

  /** No fit has more, even with a row for each level of its animals' factors. */
  private static final long MOST = 200L * Limits.CELLS;

  private CellsJson() {}

  static boolean needsRuns(CellIndex cells) {
    return cells.size() > MOST_LISTED;
  }

  static void write(JsonOutput json, CellIndex cells) throws IOException {
    json.put("parameter", cells.parameter());
    json.put("variables", cells.variables());
    json.put("covariates", cells.covariates());
    if (!needsRuns(cells)) {
      json.put("levels", cells.levels());
      json.put("reals", cells.reals());
      return;
    }
    json.objects(
        "levelRuns",
        cells.variables(),
        (row, variable) -> {
          row.put("levels", cells.levels(variable));
          row.put("runs", Runs.of(cells.codes(variable)));
        });
    json.put("realRuns", Runs.of(cells.reals()));
  }

  static CellIndex read(Node json, int realCount) {
    json.require("parameter");
    int[] reals = json.has("realRuns") ? expanded(json, "realRuns") : json.wholes("reals");
    if (Arrays.stream(reals).anyMatch(real -> real < 0 || real >= realCount)) {
      json.problem(
          json.has("realRuns") ? "realRuns" : "reals",
          "points outside the fit's " + realCount + " real parameters");
    }
    return (json.has("realRuns") ? inRuns(json, reals) : listed(json, reals))
        .covariates(json.texts("covariates"))
        .build();
  }

  private static CellIndex.Builder listed(Node json, int[] reals) {
    List<String> variables = json.texts("variables");
    String[][] levels = json.textRows("levels");
    if (levels.length != reals.length
        || Arrays.stream(levels).anyMatch(row -> row.length != variables.size())) {
      json.problem("levels", "does not give each cell a level of each variable");
    }
    return CellIndex.builder(json.text("parameter"), variables, levels, reals);
  }

  private static CellIndex.Builder inRuns(Node json, int[] reals) {
    CellIndex.Builder cells = CellIndex.builder(json.text("parameter"), reals);
    List<String> variables = json.texts("variables");
    List<Node> columns = json.objects("levelRuns", column -> column);
    boolean whole = columns.size() == variables.size();
    for (int v = 0; whole && v < variables.size(); v++) {
      List<String> levels = columns.get(v).texts("levels");
      int[] codes = expanded(columns.get(v), "runs");
      whole =
          codes.length == reals.length
              && Arrays.stream(codes).allMatch(code -> code >= 0 && code < levels.size());
      if (whole) {
        cells.variable(variables.get(v), levels, codes);
      }
    }
    if (!whole) {
      json.problem("levelRuns", "does not give each cell a level of each variable");
    }
    return cells;
  }

  private static int[] expanded(Node json, String name) {
    int[] runs = json.wholes(name);
    if (Runs.count(runs) < 0 || Runs.count(runs) > MOST) {
      json.problem(name, "does not give each run a first number, a step and a possible length");
      return new int[0];
    }
    return Runs.expand(runs);
  }
}
