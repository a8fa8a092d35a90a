/** Finding the maximum of a likelihood without starting values. */
@NullMarked
package dev.resight.engine.search;

import org.jspecify.annotations.NullMarked;
