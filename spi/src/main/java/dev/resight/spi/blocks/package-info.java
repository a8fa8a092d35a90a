/** Evaluating many strata at once, in loops that the JIT vectorises. Not part of the public SPI. */
@NullMarked
package dev.resight.spi.blocks;

import org.jspecify.annotations.NullMarked;
