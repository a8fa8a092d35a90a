/** Survival from known fates: collared animals and nests. */
@NullMarked
package dev.resight.model.fates;

import org.jspecify.annotations.NullMarked;
