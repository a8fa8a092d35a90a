/** Abundance of a closed population, from a likelihood conditional on capture. */
@NullMarked
package dev.resight.model.huggins;

import org.jspecify.annotations.NullMarked;
