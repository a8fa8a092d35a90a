/** A study's histories and counts, checked. */
@NullMarked
package dev.resight.toolkit.data;

import org.jspecify.annotations.NullMarked;
