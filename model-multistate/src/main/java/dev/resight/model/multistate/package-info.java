/** Multi-state survival and movement. */
@NullMarked
package dev.resight.model.multistate;

import org.jspecify.annotations.NullMarked;
