/** Spatial mark-resight: the data type, and what it reports. */
@NullMarked
package dev.resight.model.smr;

import org.jspecify.annotations.NullMarked;
