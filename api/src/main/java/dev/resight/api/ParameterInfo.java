package dev.resight.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parameter of a data type, as its help shows it. */
public final class ParameterInfo {
  private final String name;
  private final Range range;
  private final String meaning;
  private final Optional<Link> link;
  private final String defaultModel;
  private final List<String> variables;

  private ParameterInfo(Builder builder) {
    name = builder.name;
    range = builder.range;
    meaning = builder.meaning;
    link = builder.link;
    defaultModel = builder.defaultModel;
    variables = builder.variables;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(String name, Range range) {
    return new Builder(name, range);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(name, range);
    builder.meaning = meaning;
    builder.link = link;
    builder.defaultModel = defaultModel;
    builder.variables = variables;
    return builder;
  }

  /** Returns its name in the model language. */
  public String name() {
    return name;
  }

  /** Returns the values it can take. */
  public Range range() {
    return range;
  }

  /** Returns what it is. */
  public String meaning() {
    return meaning;
  }

  /** Returns its default link. */
  public Optional<Link> link() {
    return link;
  }

  /** Returns what it is when the model does not name it. */
  public String defaultModel() {
    return defaultModel;
  }

  /** Returns the design variables that its formula can use. */
  public List<String> variables() {
    return variables;
  }

  private Object[] parts() {
    return new Object[] {name, range, meaning, link, defaultModel, variables};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof ParameterInfo that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "ParameterInfo" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link ParameterInfo}. Not safe to share between threads. */
  public static final class Builder {
    private String name;
    private Range range;
    private String meaning = "";
    private Optional<Link> link = Optional.empty();
    private String defaultModel = "";
    private List<String> variables = List.of();

    private Builder(String name, Range range) {
      this.name = Objects.requireNonNull(name);
      this.range = Objects.requireNonNull(range);
    }

    /** Sets {@link ParameterInfo#name()}. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name);
      return this;
    }

    /** Sets {@link ParameterInfo#range()}. */
    public Builder range(Range range) {
      this.range = Objects.requireNonNull(range);
      return this;
    }

    /** Sets {@link ParameterInfo#meaning()}. */
    public Builder meaning(String meaning) {
      this.meaning = Objects.requireNonNull(meaning);
      return this;
    }

    /** Sets {@link ParameterInfo#link()}. */
    public Builder link(Link link) {
      this.link = Optional.of(link);
      return this;
    }

    /** Sets {@link ParameterInfo#defaultModel()}. */
    public Builder defaultModel(String defaultModel) {
      this.defaultModel = Objects.requireNonNull(defaultModel);
      return this;
    }

    /** Sets {@link ParameterInfo#variables()}. */
    public Builder variables(List<String> variables) {
      this.variables = List.copyOf(variables);
      return this;
    }

    /** Returns the finished value. */
    public ParameterInfo build() {
      return new ParameterInfo(this);
    }
  }
}
