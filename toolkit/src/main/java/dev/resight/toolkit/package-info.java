/**
 * Likelihoods written as formulas. Start at {@link dev.resight.toolkit.ModelLikelihood} and {@link
 * dev.resight.toolkit.Model}.
 */
@NullMarked
package dev.resight.toolkit;

import org.jspecify.annotations.NullMarked;
