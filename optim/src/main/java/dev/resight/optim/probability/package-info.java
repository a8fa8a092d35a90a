/** Distributions, random draws and quadrature. */
@NullMarked
package dev.resight.optim.probability;

import org.jspecify.annotations.NullMarked;
