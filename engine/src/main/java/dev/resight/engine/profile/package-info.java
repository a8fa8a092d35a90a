/** Profile likelihoods: refits with one quantity held, and the search for an interval's ends. */
@NullMarked
package dev.resight.engine.profile;

import org.jspecify.annotations.NullMarked;
