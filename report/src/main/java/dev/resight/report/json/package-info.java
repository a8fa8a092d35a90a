/** The saved results format, which docs/results.md describes. */
@NullMarked
package dev.resight.report.json;

import org.jspecify.annotations.NullMarked;
