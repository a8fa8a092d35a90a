/** Tables in and out, whatever their format and layout. */
@NullMarked
package dev.resight.io.table;

import org.jspecify.annotations.NullMarked;
