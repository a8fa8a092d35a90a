/** Reports as tables for R and spreadsheets. */
@NullMarked
package dev.resight.report.csv;

import org.jspecify.annotations.NullMarked;
