package dev.resight.io.inp;

import dev.resight.api.Problems;
import dev.resight.api.Warning;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Annotations;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Cuts a MARK file at semicolons and line ends, and takes out its comments. */
final class Lines {
  /** A file with so many faults is of some other kind, and reading on would only take time. */
  private static final int HOPELESS = 10_000;

  final Source source;
  final Problems problems = new Problems();
  final List<Warning> warnings = new ArrayList<>();
  final Annotations annotations = new Annotations();

  /** Whether the file has semicolons; if not, each line is a statement. */
  final boolean punctuated;

  private String text;
  private int faults;
  private final StringBuilder piece = new StringBuilder();
  private String heading = "";
  private int position;
  private int line = 1;
  private @Nullable Statement ahead;

  /** Reads from the start; finding whether the file is punctuated takes a pass, if asked for. */
  Lines(Source source, boolean whole) {
    this.source = source;
    text = source.text();
    punctuated = !whole || hasSemicolon();
  }

  private boolean hasSemicolon() {
    int i = 0;
    while (i < text.length() && text.charAt(i) != ';') {
      int close = text.charAt(i) == '/' && text.startsWith("/*", i) ? text.indexOf("*/", i + 2) : i;
      i = close < 0 ? text.length() : close + 1;
    }
    return i < text.length();
  }

  /** Returns the start of the comments that open the file. */
  String heading() {
    return heading;
  }

  String place(Statement statement) {
    return source.place(statement.line());
  }

  void problem(Statement statement, String message, String remedy) {
    problems.add(place(statement), message, remedy);
    if (++faults == HOPELESS) {
      problems.throwIfAny();
    }
  }

  /** Lets go of the text of a large file, once all of it is read. */
  void release() {
    if (text.length() > Limits.LINE_CHARACTERS && peek() == null) {
      text = "";
      source.release();
    }
  }

  @Nullable Statement peek() {
    while (ahead == null && position < text.length()) {
      Statement first = scan();
      // RMark wraps lines anywhere, even between the two words that name a statement.
      boolean cut =
          first != null
              && !first.ended()
              && first.words().size() == 1
              && (first.startsWith("time") || first.startsWith("proc"));
      Statement rest = null;
      while (cut && rest == null && position < text.length()) {
        rest = scan();
      }
      ahead =
          first == null || rest == null
              ? first
              : Statement.of(first.text() + " " + rest.text(), first.line(), rest.ended(), "");
    }
    return ahead;
  }

  /** Returns the text up to the next semicolon or line end. */
  @Nullable Statement next() {
    Statement next = peek();
    ahead = null;
    return next;
  }

  /**
   * Returns a statement with its further lines, up to a semicolon or a line that starts another.
   */
  Statement complete(Statement first, Predicate<Statement> startsAnother) {
    if (first.ended()) {
      return first;
    }
    StringBuilder joined = new StringBuilder(first.text());
    boolean ended = false;
    for (Statement next = peek();
        next != null && !ended && !startsAnother.test(next);
        next = peek()) {
      ahead = null;
      checkLength(joined.append(' ').append(next.text()).length());
      ended = next.ended();
    }
    return Statement.of(joined.toString(), first.line(), ended, first.tag());
  }

  private @Nullable Statement scan() {
    piece.setLength(0);
    String tag = "";
    int start = line;
    boolean blank = true;
    int from = position;
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == ';' || c == '\n') {
        break;
      }
      if (c == '/' && text.startsWith("/*", position)) {
        checkLength(piece.length() + position - from);
        piece.append(text, from, position).append(' ');
        int opened = line;
        String comment = comment();
        tag = !blank ? tag : opened == line ? comment : "";
        from = position;
        if (!blank && opened != line) {
          return statement(piece.toString(), start, tag);
        }
      } else if (blank
          && (c == '#' || text.startsWith("//", position) || text.startsWith("```", position))) {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
        from = position;
      } else {
        start = blank ? line : start;
        blank &= c <= ' ';
        position++;
      }
    }
    if (blank) {
      skipEnd();
      return null;
    }
    checkLength(piece.length() + position - from);
    return statement(
        piece.isEmpty()
            ? text.substring(from, position)
            : piece.append(text, from, position).toString(),
        start,
        tag);
  }

  private @Nullable Statement statement(String content, int start, String tag) {
    // The semicolon may stand on a later line.
    int end = position;
    while (end < text.length() && text.charAt(end) <= ' ') {
      end++;
    }
    boolean ended = end < text.length() && text.charAt(end) == ';';
    while (ended && position <= end) {
      skipEnd();
    }
    Statement statement = Statement.of(content.strip(), start, ended, tag);
    return statement.words().isEmpty() ? null : statement;
  }

  private void skipEnd() {
    if (position < text.length() && text.charAt(position++) == '\n') {
      line++;
    }
  }

  private String comment() {
    int close = text.indexOf("*/", position + 2);
    if (close < 0) {
      problems.add(
          source.place(line), "A comment opens here and is never closed.", "End it with */.");
      position = text.length();
      return "";
    }
    String comment = text.substring(position + 2, close).strip();
    if (comment.startsWith(Annotations.PREFIX)) {
      annotations.read(comment, source.place(line), problems);
    } else if (comment.lastIndexOf("/*") > comment.indexOf(';')
        && comment.indexOf(';') >= 0
        && warnings.size() < 10) {
      warnings.add(
          Warning.of(
              "open-comment",
              "The comment at "
                  + source.place(line)
                  + " runs over a semicolon into another comment, and any record there was not"
                  + " read. If that is not meant, close it with */."));
    } else if (close < 2000) {
      heading = heading.concat(" ").concat(comment);
    }
    while (position < close + 2) {
      skipEnd();
    }
    return comment.startsWith(Annotations.PREFIX) ? "" : comment;
  }

  private void checkLength(int length) {
    if (length > Limits.LINE_CHARACTERS) {
      throw Source.pastLimit(
          source.place(line),
          Limits.LINE_CHARACTERS,
          "characters in one statement or row",
          "Check that each record ends with a semicolon, or each row with a line end.");
    }
  }
}
