/** Resight for programs that use Guice, which they must add as a dependency themselves. */
@NullMarked
package dev.resight.engine.inject;

import org.jspecify.annotations.NullMarked;
