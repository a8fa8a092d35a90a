/** The engine's registration as a service. */
@NullMarked
package dev.resight.engine.provider;

import org.jspecify.annotations.NullMarked;
