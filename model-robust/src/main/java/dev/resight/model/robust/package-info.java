/** Pollock's robust design. */
@NullMarked
package dev.resight.model.robust;

import org.jspecify.annotations.NullMarked;
