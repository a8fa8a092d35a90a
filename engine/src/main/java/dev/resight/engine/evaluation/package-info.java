/** From a point of the search to the log-likelihood and its gradient. */
@NullMarked
package dev.resight.engine.evaluation;

import org.jspecify.annotations.NullMarked;
