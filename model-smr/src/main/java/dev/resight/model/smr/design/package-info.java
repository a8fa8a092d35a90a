/** A survey and a model, arranged for sampling and shared by all chains. */
@NullMarked
package dev.resight.model.smr.design;

import org.jspecify.annotations.NullMarked;
