/** The step that places rows in time: sessions, occasions and the intervals between them. */
@NullMarked
package dev.resight.io.table.time;

import org.jspecify.annotations.NullMarked;
