/** The engine behind {@link dev.resight.api.Resight}. */
@NullMarked
package dev.resight.engine;

import org.jspecify.annotations.NullMarked;
