/**
 * Benchmarks of kernels and whole fits, on simulated data. Run them with {@code benchmarks/run}.
 */
@NullMarked
package dev.resight.benchmarks;

import org.jspecify.annotations.NullMarked;
