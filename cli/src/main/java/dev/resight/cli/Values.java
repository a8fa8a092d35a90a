package dev.resight.cli;

import dev.resight.api.Problems;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads and spells the values of flags, the same in every locale. */
final class Values {
  private Values() {}

  /** Reads a finite decimal number, refusing what only Java takes for one, such as {@code 1f}. */
  static OptionalDouble parse(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException notOne) {
      return OptionalDouble.empty();
    }
  }

  /** Reads a number, or notes the problem and returns zero. */
  static double number(String text, String place, Problems problems) {
    OptionalDouble value = parse(text);
    if (value.isEmpty()) {
      problems.add(
          place,
          "'" + text + "' is not a number.",
          "Give numbers with decimal points, set apart by commas.");
    }
    return value.orElse(0);
  }

  /** Splits at commas, keeping empty parts so that they can be refused. */
  static List<String> split(String text) {
    return Arrays.stream(text.split(",", -1)).map(String::strip).toList();
  }

  static double[] doubles(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Spells a number without an exponent or trailing zeros. */
  static String spell(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "NA";
  }

  /** Spells a constant as flags and JSON do. */
  static String spell(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  // These are classes because Java 17 crashes when it archives a lambda of a Java 5 interface.
  static final class NumberConverter implements CommandLine.ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      OptionalDouble value = parse(text);
      if (value.isEmpty()) {
        throw new TypeConversionException(
            "'" + text + "' is not a number; write decimals with a point.");
      }
      return value.getAsDouble();
    }
  }

  static final class CharsetConverter implements CommandLine.ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            "'" + name + "' is not an encoding; try UTF-8, UTF-16 or windows-1252.");
      }
    }
  }
}
