package dev.resight.spi;

/** Takes a kernel's findings about the estimates for its group. */
public interface Review {
  /** Adds a warning to the fit. */
  void warn(String code, String message);

  /** Withholds the group's abundance, for the reason given in a sentence. */
  void abundanceNotIdentified(String reason);

  /** Returns whether the study's design cannot tell a slot from others, whatever the data. */
  default boolean isConfounded(int slot) {
    return false;
  }
}
