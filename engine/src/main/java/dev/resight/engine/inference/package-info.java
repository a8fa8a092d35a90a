/** From a maximum to estimates, intervals and warnings. */
@NullMarked
package dev.resight.engine.inference;

import org.jspecify.annotations.NullMarked;
