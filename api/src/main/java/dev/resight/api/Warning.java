package dev.resight.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reason to doubt a result. Programs test the code; people read the message. */
public final class Warning {
  private final String code;
  private final String message;

  private Warning(String code, String message) {
    this.code = Objects.requireNonNull(code);
    this.message = Objects.requireNonNull(message);
  }

  /** Returns one with the given parts. */
  public static Warning of(String code, String message) {
    return new Warning(code, message);
  }

  /**
   * Returns the stable code: one of {@link dev.resight.api.warnings.WarningCodes}, or a plugin's
   * own.
   */
  public String code() {
    return code;
  }

  /** Returns the explanation in plain words, which may be reworded in any release. */
  public String message() {
    return message;
  }

  private Object[] parts() {
    return new Object[] {code, message};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Warning that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return code + ": " + message;
  }
}
