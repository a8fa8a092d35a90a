/** What the full and the conditional likelihoods of a closed population share. */
@NullMarked
package dev.resight.family.closed;

import org.jspecify.annotations.NullMarked;
