/** A likelihood laid open for the test kit. Not part of the public API. */
@NullMarked
package dev.resight.engine.probe;

import org.jspecify.annotations.NullMarked;
