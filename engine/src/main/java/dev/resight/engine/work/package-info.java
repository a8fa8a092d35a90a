/** Threads, progress and cancellation. */
@NullMarked
package dev.resight.engine.work;

import org.jspecify.annotations.NullMarked;
