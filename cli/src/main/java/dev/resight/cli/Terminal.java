package dev.resight.cli;

import java.io.Console;
import java.util.Optional;

/** Whether a person is at the other end of the standard streams. */
final class Terminal {
  private Terminal() {}

  /**
   * Returns the console, unless input or output is redirected. From Java 22 a console may exist
   * even then, and has to be asked.
   */
  static Optional<Console> console() {
    return Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
  }

  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
