/**
 * Comparing, averaging and contrasting fits. It reads only fits, so saved ones serve as well as
 * new.
 */
@NullMarked
package dev.resight.engine.selection;

import org.jspecify.annotations.NullMarked;
