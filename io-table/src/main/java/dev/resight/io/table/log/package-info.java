/**
 * The steps that turn a log, with a row for each capture or sighting, into histories and counts.
 */
@NullMarked
package dev.resight.io.table.log;

import org.jspecify.annotations.NullMarked;
