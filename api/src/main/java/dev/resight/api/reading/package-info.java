/** What the readers of every file format share. Not part of the public API. */
@NullMarked
package dev.resight.api.reading;

import org.jspecify.annotations.NullMarked;
