package dev.resight.engine.language;

import dev.resight.api.text.Labels;
import java.util.List;
import java.util.stream.Stream;

/** Parses arithmetic with R's precedence, and Program MARK's design-matrix functions. */
public final class ExpressionParser {
  private static final String REMEDY =
      "Use numbers, variables, + - * / ^, comparisons, and functions such as log(x).";

  private final Cursor cursor;

  ExpressionParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Parses the whole of a text. */
  public static Expression parse(String text, String place) {
    Cursor cursor = new Cursor(text, place);
    Expression expression = new ExpressionParser(cursor).comparison();
    if (!cursor.atEnd()) {
      throw cursor.error("the end", REMEDY);
    }
    return expression;
  }

  Expression comparison() {
    Expression left = sum();
    Operator operator =
        cursor.accept("==")
            ? Operator.EQ
            : cursor.accept("!=")
                ? Operator.NE
                : cursor.accept(">=")
                    ? Operator.GE
                    : cursor.accept("<=")
                        ? Operator.LE
                        : cursor.accept(">")
                            ? Operator.GT
                            : cursor.accept("<") ? Operator.LT : null;
    return operator == null ? left : Expression.of(operator, List.of(left, sum()));
  }

  private Expression sum() {
    Expression sum = product();
    while (cursor.sees("+") || cursor.sees("-")) {
      Operator operator =
          cursor.accept("+") || !cursor.accept("-") ? Operator.ADD : Operator.SUBTRACT;
      sum = Expression.of(operator, List.of(sum, product()));
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    while (cursor.sees("*") || cursor.sees("/")) {
      Operator operator =
          cursor.accept("*") || !cursor.accept("/") ? Operator.PRODUCT : Operator.DIVIDE;
      product = Expression.of(operator, List.of(product, signed()));
    }
    return product;
  }

  private Expression signed() {
    return cursor.nested(
        () -> {
          if (cursor.accept("-")) {
            return Expression.of(-1).times(signed());
          }
          if (cursor.accept("+")) {
            return signed();
          }
          Expression base = atom();
          return cursor.accept("^") ? Expression.of(Operator.POWER, List.of(base, signed())) : base;
        });
  }

  private Expression atom() {
    if (cursor.seesNumber()) {
      return Expression.of(cursor.number());
    }
    if (cursor.accept("(")) {
      return closed();
    }
    String name = cursor.name(REMEDY);
    return cursor.accept("(") ? call(name) : Expression.variable(name);
  }

  /** Parses an expression and the bracket that ends it. */
  Expression closed() {
    Expression inner = comparison();
    cursor.expect(")", REMEDY);
    return inner;
  }

  /** Parses a function's arguments, after its opening bracket. */
  Expression call(String name) {
    if (name.equals("I")) {
      return closed();
    }
    for (Operator operator : Operator.values()) {
      if (operator.word().equalsIgnoreCase(name)) {
        if (operator.arity == 1) {
          return Expression.of(operator, List.of(closed()));
        }
        Expression first = comparison();
        cursor.expect(",", "Give " + name + " two arguments.");
        return Expression.of(operator, List.of(first, closed()));
      }
    }
    throw cursor.fault(
        "There is no function named " + name + ".",
        Labels.suggest(
            name,
            Stream.concat(
                    Stream.of("I", "factor"), Stream.of(Operator.values()).map(Operator::word))
                .toList()));
  }
}
