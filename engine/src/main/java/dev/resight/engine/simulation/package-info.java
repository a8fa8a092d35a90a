/** Simulated data, and studies of how well an estimator does on them. */
@NullMarked
package dev.resight.engine.simulation;

import org.jspecify.annotations.NullMarked;
