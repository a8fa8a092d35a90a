/** One model fitted to one study, for each kind of data type. */
@NullMarked
package dev.resight.engine.fitting;

import org.jspecify.annotations.NullMarked;
