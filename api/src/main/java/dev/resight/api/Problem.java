package dev.resight.api;

import dev.resight.api.text.Remedies;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thing wrong with the input: where it is, what it is, and how to mend it. */
public final class Problem {
  private final String place;
  private final String message;
  private final String remedy;

  private Problem(String place, String message, String remedy) {
    this.place = Remedies.forCaller(place);
    this.message = Remedies.forCaller(message);
    this.remedy = Remedies.forCaller(remedy);
  }

  /** Returns one with the given parts. */
  public static Problem of(String place, String message, String remedy) {
    return new Problem(place, message, remedy);
  }

  /** Returns where the fault is, such as {@code dipper.inp line 12}. */
  public String place() {
    return place;
  }

  /** Returns what is wrong, with the offending value. */
  public String message() {
    return message;
  }

  /** Returns what the user can do about it. */
  public String remedy() {
    return remedy;
  }

  private Object[] parts() {
    return new Object[] {place, message, remedy};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return place + ": " + message + " " + remedy;
  }
}
