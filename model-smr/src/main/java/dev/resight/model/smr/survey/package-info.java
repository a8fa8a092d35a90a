/** The tables of a spatial study, read and checked. */
@NullMarked
package dev.resight.model.smr.survey;

import org.jspecify.annotations.NullMarked;
