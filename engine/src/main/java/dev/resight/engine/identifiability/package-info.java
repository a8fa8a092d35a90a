/** Which parameters a study's design can tell apart, whatever its animals happened to do. */
@NullMarked
package dev.resight.engine.identifiability;

import org.jspecify.annotations.NullMarked;
