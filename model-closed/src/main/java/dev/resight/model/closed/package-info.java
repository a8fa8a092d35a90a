/** Abundance of a closed population, from the full likelihood or from a formula. */
@NullMarked
package dev.resight.model.closed;

import org.jspecify.annotations.NullMarked;
