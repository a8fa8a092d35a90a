/** Where activity centres can be, and which traps are near one. */
@NullMarked
package dev.resight.model.smr.space;

import org.jspecify.annotations.NullMarked;
