/** Summaries of Markov chains, and the diagnostics that say whether to trust them. */
@NullMarked
package dev.resight.optim.sampling;

import org.jspecify.annotations.NullMarked;
