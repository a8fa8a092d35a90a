/** Apparent survival from live recaptures in an open population. */
@NullMarked
package dev.resight.model.cjs;

import org.jspecify.annotations.NullMarked;
