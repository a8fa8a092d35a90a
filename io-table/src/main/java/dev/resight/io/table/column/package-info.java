/** A table's header, and what its columns hold: numbers, factors, dates. */
@NullMarked
package dev.resight.io.table.column;

import org.jspecify.annotations.NullMarked;
