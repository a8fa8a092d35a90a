/**
 * What the mark-resight plugins share: count series and their likelihood terms. Not part of the
 * public SPI.
 */
@NullMarked
package dev.resight.spi.counts;

import org.jspecify.annotations.NullMarked;
