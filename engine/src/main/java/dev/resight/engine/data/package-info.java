/** What is said of a study as a whole. */
@NullMarked
package dev.resight.engine.data;

import org.jspecify.annotations.NullMarked;
