/**
 * What the logit-normal mark-resight plugins share: marks, their sightings and their moments. Not
 * part of the public SPI.
 */
@NullMarked
package dev.resight.family.logitnormal;

import org.jspecify.annotations.NullMarked;
