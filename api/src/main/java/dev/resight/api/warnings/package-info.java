/** The codes by which a program tells warnings apart. */
@NullMarked
package dev.resight.api.warnings;

import org.jspecify.annotations.NullMarked;
