/** The model language: text to models, formulas and expressions. */
@NullMarked
package dev.resight.engine.language;

import org.jspecify.annotations.NullMarked;
