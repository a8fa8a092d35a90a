/** The ways in which a table holds a study. */
@NullMarked
package dev.resight.io.table.layout;

import org.jspecify.annotations.NullMarked;
