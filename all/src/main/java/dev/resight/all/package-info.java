/** Data files of every format, for programs that embed Resight. */
@NullMarked
package dev.resight.all;

import org.jspecify.annotations.NullMarked;
