package dev.resight.model.fates;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A nest's record, which a study holds as the history {@code found,present,checked,fate}. Days
 * count from 1.
 */
record Nest(int found, int present, int checked, boolean failed) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,6}),(\\d{1,6}),(\\d{1,6}),([01])");

  static Optional<Nest> of(String history) {
    Matcher parts = FORM.matcher(history);
    return parts.matches()
        ? Optional.of(
            new Nest(
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)),
                parts.group(4).equals("1")))
        : Optional.empty();
  }

  /** Returns whether its days are in order, with time for a failure to have happened. */
  boolean isSound() {
    return found <= present && present + (failed ? 1 : 0) <= checked;
  }

  /** Returns the last day that the likelihood reads. */
  int end() {
    return failed ? checked : present;
  }

  String text() {
    return found + "," + present + "," + checked + "," + (failed ? 1 : 0);
  }
}
