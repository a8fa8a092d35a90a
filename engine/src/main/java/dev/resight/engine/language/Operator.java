package dev.resight.engine.language;

import java.util.Locale;

/**
 * The functions of formulas and of Program MARK's design matrices. Comparisons give 0 or 1, and NaN
 * for a gap.
 */
public enum Operator {
  ADD(2),
  SUBTRACT(2),
  PRODUCT(2),
  DIVIDE(2),
  POWER(2),
  MIN(2),
  MAX(2),
  EQ(2),
  NE(2),
  GT(2),
  GE(2),
  LT(2),
  LE(2),
  LOG(1),
  EXP(1),
  SQRT(1),
  ABS(1),
  SIN(1),
  COS(1);

  final int arity;

  Operator(int arity) {
    this.arity = arity;
  }

  double apply(double a, double b) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return Double.NaN;
    }
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case PRODUCT -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case EQ -> a == b ? 1 : 0;
      case NE -> a != b ? 1 : 0;
      case GT -> a > b ? 1 : 0;
      case GE -> a >= b ? 1 : 0;
      case LT -> a < b ? 1 : 0;
      case LE -> a <= b ? 1 : 0;
      case LOG -> Math.log(a);
      case EXP -> Math.exp(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
    };
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
