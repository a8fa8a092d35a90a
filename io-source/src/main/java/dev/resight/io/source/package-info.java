/** What the readers of every file format share. Not part of the public API. */
@NullMarked
package dev.resight.io.source;

import org.jspecify.annotations.NullMarked;
