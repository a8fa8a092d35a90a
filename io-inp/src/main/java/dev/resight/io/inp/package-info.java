/** Program MARK's data files and run files. */
@NullMarked
package dev.resight.io.inp;

import org.jspecify.annotations.NullMarked;
