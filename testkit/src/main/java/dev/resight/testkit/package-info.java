/** Checks that a data type keeps its side of the plugin contract. */
@NullMarked
package dev.resight.testkit;

import org.jspecify.annotations.NullMarked;
