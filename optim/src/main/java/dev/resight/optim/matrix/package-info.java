/** Vectors, and symmetric matrices that are dense or fall into blocks with a border. */
@NullMarked
package dev.resight.optim.matrix;

import org.jspecify.annotations.NullMarked;
