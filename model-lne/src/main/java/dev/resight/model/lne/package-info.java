/** Mark-resight of a closed population with a known number of marks. */
@NullMarked
package dev.resight.model.lne;

import org.jspecify.annotations.NullMarked;
