package dev.resight.engine.language;

import dev.resight.api.InputException;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** A place in a text that is being parsed. White space between tokens is skipped. */
final class Cursor {
  private final String text;
  private final String place;
  private int position;
  private int depth;

  Cursor(String text, String place) {
    this.text = text;
    this.place = place;
  }

  /** Returns the next character, or 0 at the end. */
  char peek() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
    return position < text.length() ? text.charAt(position) : 0;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  boolean atEnd() {
    return peek() == 0 && position == text.length();
  }

  boolean sees(String token) {
    return !atEnd() && text.startsWith(token, position);
  }

  boolean accept(String token) {
    boolean found = sees(token);
    position += found ? token.length() : 0;
    return found;
  }

  void expect(String token, String remedy) {
    if (!accept(token)) {
      throw error("'" + token + "'", remedy);
    }
  }

  boolean seesName() {
    return Character.isLetter(peek()) || peek() == '`';
  }

  boolean seesNumber() {
    return (peek() >= '0' && peek() <= '9') || peek() == '.';
  }

  /** Reads a name; back quotes allow any characters, as in R. */
  String name(String remedy) {
    if (!seesName()) {
      throw error("a name", remedy);
    }
    if (accept("`")) {
      String quoted = span(c -> c != '`');
      expect("`", "Close the back quote.");
      return quoted;
    }
    return span(c -> Character.isLetterOrDigit(c) || c == '.' || c == '_' || c == '\'');
  }

  double number() {
    int start = position();
    span(c -> (c >= '0' && c <= '9') || c == '.');
    if (text.regionMatches(true, position, "e", 0, 1)) {
      position += text.startsWith("-", position + 1) || text.startsWith("+", position + 1) ? 2 : 1;
      span(c -> c >= '0' && c <= '9');
    }
    OptionalDouble number = Labels.parse(text.substring(start, position));
    if (number.isEmpty()) {
      position = start;
      throw error("a number", "Write it with a decimal point, such as 0.5.");
    }
    return number.getAsDouble();
  }

  /** Reads up to white space or one of some characters. */
  String word(String stops) {
    peek();
    return span(c -> !isSpace((char) c) && stops.indexOf(c) < 0);
  }

  /** Reads characters while they pass a test, without skipping white space. */
  String span(IntPredicate wanted) {
    int start = position;
    while (position < text.length() && wanted.test(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  /** Returns where the next token starts. */
  int position() {
    peek();
    return position;
  }

  String since(int start) {
    return text.substring(start, position).strip();
  }

  /** Parses something that can nest. */
  <T> T nested(Supplier<T> inner) {
    if (++depth > Limits.NESTING) {
      throw fault(
          "It nests more than " + Limits.NESTING + " deep, which is the limit.",
          "Write it with fewer brackets.");
    }
    T parsed = inner.get();
    depth--;
    return parsed;
  }

  InputException error(String expected, String remedy) {
    String found =
        atEnd()
            ? "the end"
            : "'" + text.substring(position, Math.min(text.length(), position + 12)) + "'";
    return fault("Expected " + expected + " but found " + found + ".", remedy);
  }

  InputException fault(String message, String remedy) {
    return new InputException(
        place
            + " '"
            + (text.length() > 200 ? text.substring(0, 200) + "..." : text)
            + "' at character "
            + (position + 1),
        message,
        remedy);
  }
}
