/** Survival from dead recoveries, alone or with live recaptures. */
@NullMarked
package dev.resight.model.recovery;

import org.jspecify.annotations.NullMarked;
