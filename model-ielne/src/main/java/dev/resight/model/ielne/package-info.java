/**
 * Mark-resight of animals that move on and off the study area, with the marks there known on each
 * occasion.
 */
@NullMarked
package dev.resight.model.ielne;

import org.jspecify.annotations.NullMarked;
