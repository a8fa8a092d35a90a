/** Finding the data types. */
@NullMarked
package dev.resight.engine.plugins;

import org.jspecify.annotations.NullMarked;
