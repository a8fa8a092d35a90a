package dev.resight.engine.language;

/** A difference or a ratio of two estimates: {@code N[session=2] / N[session=1]}. */
public record Contrast(
    String first, Selector firstAt, boolean ratio, String second, Selector secondAt) {
  public static Contrast parse(String text) {
    String remedy =
        "Write a difference or a ratio, such as x[time=2] - x[time=1] or x[group=1] / x[group=2].";
    Cursor cursor = new Cursor(text, "contrast");
    String first = cursor.name(remedy);
    Selector firstAt = Selector.parse(cursor);
    boolean ratio = cursor.accept("/");
    if (!ratio) {
      cursor.expect("-", remedy);
    }
    Contrast contrast =
        new Contrast(first, firstAt, ratio, cursor.name(remedy), Selector.parse(cursor));
    if (!cursor.atEnd()) {
      throw cursor.error("the end", remedy);
    }
    return contrast;
  }
}
