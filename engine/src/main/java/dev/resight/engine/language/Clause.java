package dev.resight.engine.language;

import dev.resight.api.Link;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/** One term of a model. */
public sealed interface Clause {
  /** Returns the parameter or option that it is about. */
  String name();

  /** Returns it in the model language. */
  String text();

  /** A formula or a link or both: {@code p(~time, link=sin)}. With neither, it changes nothing. */
  record Regression(String name, Optional<Formula> formula, Optional<Link> link) implements Clause {
    @Override
    public String text() {
      StringJoiner text = new StringJoiner(", ", name + "(", ")");
      formula.ifPresent(given -> text.add(given.text()));
      link.ifPresent(given -> text.add("link=" + given.name().toLowerCase(Locale.ROOT)));
      return text.toString();
    }
  }

  /** An option or a fixed value: {@code mixtures=2}, {@code w[time=1]=1}. */
  record Assignment(String name, Selector cells, String value) implements Clause {
    @Override
    public String text() {
      return name + cells.text() + "=" + value;
    }
  }
}
