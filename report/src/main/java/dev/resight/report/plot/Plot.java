package dev.resight.report.plot;

import java.util.List;

/**
 * One figure.
 *
 * @param series the data, whose meaning depends on the kind
 * @param rules the x of each upright line to mark, such as the ends of an interval
 */
public record Plot(
    Kind kind,
    String caption,
    String xLabel,
    String yLabel,
    List<Series> series,
    List<Double> rules) {
  /** How a plot is drawn. */
  public enum Kind {
    /** Points with error bars, over labels. */
    INTERVALS,
    /** Lines, each with a band if it has one. */
    LINES,
    /** Thin lines over the number of the draw. */
    TRACES,
    /** Bars of height y, between the x values, which are one more. */
    HISTOGRAM,
    /** The first series as bars and the second as points, over labels. */
    BARS,
    /** Labelled points, beside the line y = x. */
    SCATTER,
    /**
     * A grid whose edges are the first series' x and y, with its cells from the north-west in the
     * second's y, and sites in the third.
     */
    MAP
  }

  Plot(Kind kind, String caption, String xLabel, String yLabel, List<Series> series) {
    this(kind, caption, xLabel, yLabel, series, List.of());
  }
}
