package dev.resight.engine.language;

import dev.resight.api.Link;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Parses a model, or a scenario, into its clauses, once for each combination of its alternatives.
 */
public final class ModelParser {
  private static final String REMEDY = "Write terms such as name(~time), name=0 or name[time=1]=1.";

  private final Cursor cursor;

  private ModelParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /**
   * Returns the combinations, with the last term's alternatives changing fastest. {@code place}
   * says what the text is, for messages.
   */
  public static List<List<Clause>> parse(String text, String place) {
    Cursor cursor = new Cursor(text, place);
    List<List<Clause>> terms = new ArrayList<>();
    int count = 1;
    while (!cursor.atEnd()) {
      List<Clause> choices = new ModelParser(cursor).term();
      terms.add(choices);
      if ((long) count * choices.size() > Limits.MODELS || terms.size() > Limits.BETAS) {
        throw cursor.fault(
            "There are more than "
                + Limits.MODELS
                + " combinations or "
                + Limits.BETAS
                + " terms, which is the limit.",
            "Give fewer alternatives.");
      }
      count *= choices.size();
    }
    List<List<Clause>> models = new ArrayList<>();
    for (int model = 0; model < count; model++) {
      List<Clause> clauses = new ArrayList<>();
      int stride = count;
      for (List<Clause> choices : terms) {
        stride /= choices.size();
        clauses.add(choices.get(model / stride % choices.size()));
      }
      models.add(clauses);
    }
    return models;
  }

  private List<Clause> term() {
    String name = cursor.name(REMEDY);
    if (cursor.accept("(")) {
      return regressions(name);
    }
    Selector cells = Selector.parse(cursor);
    cursor.expect("=", REMEDY);
    List<Clause> choices = new ArrayList<>();
    do {
      choices.add(new Clause.Assignment(name, cells, value()));
    } while (cursor.accept("|"));
    return choices;
  }

  private String value() {
    StringJoiner value = new StringJoiner(",");
    do {
      String word = cursor.word("|,()[]=");
      if (word.isEmpty()) {
        throw cursor.error("a value", REMEDY);
      }
      value.add(word);
    } while (cursor.accept(","));
    return value.toString();
  }

  /** A link given after the last alternative alone applies to them all. */
  private List<Clause> regressions(String name) {
    List<Clause> choices = new ArrayList<>();
    int links = 0;
    Optional<Link> link;
    do {
      link = Optional.empty();
      if (cursor.seesNumber()) {
        choices.add(new Clause.Assignment(name, new Selector(Map.of()), cursor.word("|)")));
        continue;
      }
      Optional<Formula> formula =
          cursor.sees("~") ? Optional.of(FormulaParser.parse(cursor)) : Optional.empty();
      if (formula.isPresent() ? cursor.accept(",") : cursor.sees("link")) {
        link = Optional.of(link());
        links++;
      }
      choices.add(new Clause.Regression(name, formula, link));
    } while (cursor.accept("|"));
    cursor.expect(
        ")",
        "Begin a formula with ~, join its terms with +, and close its bracket: "
            + name
            + "(~time).");
    Optional<Link> common = links == 1 ? link : Optional.empty();
    if (common.isPresent()) {
      choices.replaceAll(
          choice ->
              choice instanceof Clause.Regression each
                  ? new Clause.Regression(name, each.formula(), common)
                  : choice);
    }
    return choices;
  }

  private Link link() {
    cursor.expect("link", "After a formula only a link can follow, as in link=sin.");
    cursor.expect("=", "Write link=sin.");
    String word = cursor.word("|)").replace("\"", "");
    for (Link link : Link.values()) {
      if (link.name().equalsIgnoreCase(word)) {
        return link;
      }
    }
    throw cursor.fault(
        "There is no link named " + word + ".",
        Labels.suggest(
            word,
            Stream.of(Link.values()).map(link -> link.name().toLowerCase(Locale.ROOT)).toList()));
  }
}
