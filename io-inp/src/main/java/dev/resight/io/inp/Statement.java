package dev.resight.io.inp;

import dev.resight.api.text.Decimals;
import dev.resight.io.source.HistoryList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Text up to a semicolon, or one line of it, without comments.
 *
 * @param words the text split at white space and quotes
 * @param ended whether a semicolon follows
 * @param tag the comment that stands before it on its line, which by custom names the animal
 */
record Statement(String text, List<String> words, int line, boolean ended, String tag) {
  static Statement of(String text, int line, boolean ended, String tag) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (c <= ' ' || c == '"' || c == '\'' || c == 0x201C || c == 0x201D) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return new Statement(text, words, line, ended, tag);
  }

  /** Returns whether the first words are these, in any case. */
  boolean startsWith(String... keywords) {
    for (int i = 0; i < keywords.length; i++) {
      if (i >= words.size() || !words.get(i).equalsIgnoreCase(keywords[i])) {
        return false;
      }
    }
    return true;
  }

  boolean hasPrefix(String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  boolean startsWithLetter() {
    return Character.isLetter(words.get(0).charAt(0));
  }

  /** Returns whether it is a history of the usual characters, followed by numbers only. */
  boolean isRecord() {
    return HistoryList.isUsual(words.get(0)) && hasNumbersFrom(1);
  }

  boolean hasNumbersFrom(int first) {
    for (int i = first; i < words.size(); i++) {
      String word = words.get(i);
      if (!HistoryList.isUsual(word)
          && Double.isNaN(Decimals.parse(word))
          && !Decimals.isGap(word)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the text after the first equals sign, with each run of white space as one space. */
  String value() {
    return text.substring(text.indexOf('=') + 1).strip().replaceAll("\\s+", " ");
  }

  /** Returns i of {@code name(i)=...}, or -1. */
  int subscript() {
    int open = text.indexOf('(');
    int close = text.indexOf(')');
    return open > 0 && close > open && text.indexOf('=') > close
        ? Decimals.whole(text.substring(open + 1, close).strip())
        : -1;
  }

  /** Returns the words as options, {@code name=value} or bare, with names in lower case. */
  Map<String, String> options(int first) {
    Map<String, String> options = new LinkedHashMap<>();
    String joined =
        String.join(" ", words.subList(first, words.size())).replace(" =", "=").replace("= ", "=");
    for (String option : joined.split(" ", -1)) {
      String[] parts = option.split("=", 2);
      if (!option.isEmpty()) {
        options.put(parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1] : "");
      }
    }
    return options;
  }
}
