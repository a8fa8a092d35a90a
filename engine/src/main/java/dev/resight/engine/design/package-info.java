/** From a model to a sparse design over pooled records. */
@NullMarked
package dev.resight.engine.design;

import org.jspecify.annotations.NullMarked;
