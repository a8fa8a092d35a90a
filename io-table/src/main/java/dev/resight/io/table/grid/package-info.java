/** File formats: rows of text cells, with no meaning yet. */
@NullMarked
package dev.resight.io.table.grid;

import org.jspecify.annotations.NullMarked;
