/** Draws spatial studies animal by animal. */
@NullMarked
package dev.resight.model.smr.simulation;

import org.jspecify.annotations.NullMarked;
