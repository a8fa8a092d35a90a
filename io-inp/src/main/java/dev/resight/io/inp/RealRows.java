package dev.resight.io.inp;

import dev.resight.api.IndexMatrix;
import dev.resight.api.InputException;
import dev.resight.api.Link;
import dev.resight.api.MatrixModel;
import dev.resight.api.RealRow;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads what a run file says of each real parameter: design row, link, fixed value and label. */
final class RealRows {
  private final Lines lines;
  private final List<RealRow.Builder> rows = new ArrayList<>();
  private final List<Statement> links = new ArrayList<>();
  private final Map<Integer, Statement> fixed = new TreeMap<>();
  private final Map<Integer, String> realLabels = new HashMap<>();
  private final Map<Integer, String> betaLabels = new HashMap<>();
  private final Map<String, String> sharedCells = new HashMap<>();
  private Optional<Link> link = Optional.empty();
  private int promisedFixed = -1;
  private int declared;
  private int betas;

  RealRows(Lines lines) {
    this.lines = lines;
  }

  /** Returns the rows that the design matrix declares; 0 if there is none. */
  int declared() {
    return declared;
  }

  void link(Statement estimate) {
    String name = estimate.options(2).getOrDefault("link", "");
    link =
        name.equalsIgnoreCase("Parm-Specific")
            ? Optional.empty()
            : Optional.of(named(name, estimate));
  }

  private Link named(String name, Statement statement) {
    for (Link each : Link.values()) {
      if (each.name().equalsIgnoreCase(name)) {
        return each;
      }
    }
    lines.problem(
        statement,
        "The link " + Source.quote(name) + " is not known.",
        "Choose from Logit, Sin, Log, LogLog, CLogLog, Identity and MLogit(1).");
    return Link.LOGIT;
  }

  /** Reads a statement and those that belong to it, if it is about the reals. */
  boolean read(Statement statement) {
    int subscript = statement.subscript();
    if (fixed.size() + realLabels.size() + betaLabels.size() + links.size() > Limits.LEVELS * 2) {
      throw tooLarge(statement);
    }
    if (statement.startsWith("design", "matrix")) {
      design(statement);
    } else if (statement.hasPrefix("fixed")) {
      promisedFixed = Decimals.whole(statement.value());
    } else if (statement.hasPrefix("parm") && subscript >= 0) {
      Statement earlier = fixed.put(subscript, statement);
      if (earlier != null && Decimals.parse(earlier.value()) != Decimals.parse(statement.value())) {
        lines.problem(
            statement, "Real " + subscript + " is fixed at two values.", "Keep one of them.");
      }
      promisedFixed -= earlier == null ? 0 : 1;
    } else if (statement.hasPrefix("links")) {
      int count = Math.min(Decimals.whole(statement.value()), Limits.LEVELS);
      for (Statement next = lines.peek();
          links.size() < count
              && next != null
              && next.text().indexOf('=') < 0
              && !next.startsWith("proc");
          next = lines.peek()) {
        links.add(Objects.requireNonNull(RunFile.next(lines)));
      }
    } else if (statement.hasPrefix("rlabel") && subscript >= 0) {
      realLabels.put(subscript, statement.value());
    } else if (statement.hasPrefix("blabel") && subscript >= 0) {
      betaLabels.put(subscript, statement.value());
    } else {
      return false;
    }
    return true;
  }

  private void design(Statement statement) {
    Map<String, String> options = statement.options(2);
    boolean again = declared > 0;
    declared = Decimals.whole(options.getOrDefault("constraints", ""));
    betas = Decimals.whole(options.getOrDefault("covariates", ""));
    if (again
        || declared < 1
        || betas < 0
        || (options.containsKey("identity") && betas != declared)) {
      lines.problem(
          statement,
          Source.quote(statement.text()) + " does not declare the model's one design matrix.",
          "Give constraints=ROWS covariates=COLUMNS, which are equal for identity.");
      lines.problems.throwIfAny();
    }
    checkSize(statement);
    if (options.containsKey("identity")) {
      identity(statement);
      return;
    }
    for (int i = 0; i < declared; i++) {
      Statement ahead = lines.peek();
      Statement row =
          betas == 0
              ? statement
              : ahead == null || ahead.text().indexOf('=') >= 0 || ahead.startsWith("proc")
                  ? null
                  : RunFile.next(lines);
      if (row == null) {
        lines.problem(
            statement,
            "The design matrix has " + i + " of its " + declared + " rows.",
            "Give each row, ended by a semicolon.");
        return;
      }
      List<String> cells = betas == 0 ? List.of() : cells(row);
      if (cells.size() != betas) {
        lines.problem(
            row,
            "The design row has " + cells.size() + " cells where " + betas + " belong.",
            "Give one for each column.");
        cells = List.of();
      }
      rows.add(RealRow.builder(cells).place(lines.place(row)));
    }
  }

  /** Splits a row at the white space that is outside a function's brackets. */
  private List<String> cells(Statement row) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    int depth = 0;
    for (int w = 0; w < row.words().size(); w++) {
      String word = row.words().get(w);
      cell.append(word);
      for (int i = 0; i < word.length(); i++) {
        depth += word.charAt(i) == '(' ? 1 : word.charAt(i) == ')' ? -1 : 0;
      }
      if (w + 1 == row.words().size() || (depth <= 0 && !row.words().get(w + 1).startsWith("("))) {
        String text = cell.toString();
        String known = sharedCells.putIfAbsent(text, text);
        if (sharedCells.size() > Limits.CELLS) {
          throw tooLarge(row);
        }
        cells.add(known == null ? text : known);
        cell.setLength(0);
      }
    }
    return cells;
  }

  private void checkSize(Statement statement) {
    if ((long) declared * betas > Limits.FIELDS || Math.max(declared, betas) > Limits.LEVELS) {
      throw tooLarge(statement);
    }
  }

  private InputException tooLarge(Statement statement) {
    return new InputException(
        lines.place(statement),
        "The design matrix is past the limit of "
            + Limits.LEVELS
            + " rows or "
            + Limits.FIELDS
            + " cells.",
        "Let cells with the same design row share an index.");
  }

  private void identity(Statement statement) {
    String place = lines.place(statement);
    for (int i = 0; i < declared; i++) {
      String[] cells = new String[betas];
      Arrays.fill(cells, "0");
      cells[i] = "1";
      rows.add(RealRow.builder(Arrays.asList(cells)).place(place));
    }
  }

  MatrixModel.Builder finish(Statement estimate, List<IndexMatrix> matrices, int largestIndex) {
    if (declared == 0) {
      lines.problem(
          estimate,
          "The model has no design matrix; the file may be cut short.",
          "For a beta for each real, add: design matrix constraints="
              + largestIndex
              + " covariates="
              + largestIndex
              + " identity;");
      lines.problems.throwIfAny();
    }
    if (promisedFixed >= 0 && promisedFixed != fixed.size()) {
      lines.problem(
          estimate,
          "The model has fixed=" + promisedFixed + " but " + fixed.size() + " parm statements.",
          "Make the two agree.");
    }
    if (link.isEmpty() && links.size() != declared) {
      lines.problem(
          estimate,
          "The link is Parm-Specific, but there are "
              + links.size()
              + " links for "
              + declared
              + " reals.",
          "Give links=" + declared + "; and then one for each real.");
    }
    fixed.forEach(this::fix);
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).label(realLabels.getOrDefault(i + 1, ""));
      if (link.isEmpty() && i < links.size()) {
        specific(rows.get(i), links.get(i));
      }
    }
    MatrixModel.Builder model =
        MatrixModel.builder(matrices, rows.stream().map(RealRow.Builder::build).toList());
    link.ifPresent(model::link);
    return betaLabels.isEmpty()
        ? model
        : model.betaLabels(
            IntStream.rangeClosed(1, betas).mapToObj(j -> betaLabels.getOrDefault(j, "")).toList());
  }

  private void fix(int real, Statement statement) {
    double value = Decimals.parse(statement.value());
    if (real < 1 || real > declared || Double.isNaN(value)) {
      lines.problem(
          statement,
          Source.quote(statement.text())
              + " does not fix one of the "
              + declared
              + " reals at a number.",
          "Write it as in: parm(3)=0;");
    } else if (real <= rows.size()) {
      rows.get(real - 1).fixed(value);
    }
  }

  private void specific(RealRow.Builder row, Statement statement) {
    String name = String.join("", statement.words());
    int set =
        statement.hasPrefix("mlogit") && name.startsWith("(", 6) && name.endsWith(")")
            ? Decimals.whole(name.substring(7, name.length() - 1))
            : -1;
    if (set >= 0) {
      row.link(Link.MLOGIT).linkSet(set);
    } else {
      row.link(named(name, statement));
    }
  }
}
