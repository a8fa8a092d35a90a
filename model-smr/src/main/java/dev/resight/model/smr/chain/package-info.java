/** One Markov chain: its animals, its parameters and the moves that change them. */
@NullMarked
package dev.resight.model.smr.chain;

import org.jspecify.annotations.NullMarked;
