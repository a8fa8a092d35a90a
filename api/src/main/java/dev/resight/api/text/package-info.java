/** How names and numbers are spelt, for Resight's own modules. Not part of the public API. */
@NullMarked
package dev.resight.api.text;

import org.jspecify.annotations.NullMarked;
