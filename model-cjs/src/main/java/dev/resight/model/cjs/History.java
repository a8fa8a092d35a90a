package dev.resight.model.cjs;

/**
 * One distinct history. Occasions count from 0.
 *
 * @param id its number among a study's distinct histories
 * @param first the occasion of first capture, or -1 if there is none
 * @param last the occasion of last capture
 * @param dots the text with only its dots after first capture left, or empty if it has none there
 */
record History(int id, String text, int first, int last, String dots) {
  static History of(int id, String text) {
    int first = text.indexOf('1');
    String dots =
        text.indexOf('.', first) < 0
            ? ""
            : "0".repeat(first + 1) + text.substring(first + 1).replace('1', '0');
    return new History(id, text, first, text.lastIndexOf('1'), dots);
  }

  boolean caught(int occasion) {
    return text.charAt(occasion) == '1';
  }

  boolean sampled(int occasion) {
    return text.charAt(occasion) != '.';
  }

  /**
   * Returns a number below twice that of the distinct histories, which tells losses from releases.
   */
  int key(double frequency) {
    return 2 * id + (frequency < 0 ? 1 : 0);
  }
}
