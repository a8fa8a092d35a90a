/** Jolly-Seber models: abundance, recruitment and growth of an open population. */
@NullMarked
package dev.resight.model.jolly;

import org.jspecify.annotations.NullMarked;
