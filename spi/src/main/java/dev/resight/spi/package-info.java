/** What a plugin implements. Start at {@link dev.resight.spi.DataType}. */
@NullMarked
package dev.resight.spi;

import org.jspecify.annotations.NullMarked;
