/**
 * Poisson log-normal mark-resight, zero-truncated and zero-inflated, on one hidden Markov kernel.
 */
@NullMarked
package dev.resight.model.pne;

import org.jspecify.annotations.NullMarked;
