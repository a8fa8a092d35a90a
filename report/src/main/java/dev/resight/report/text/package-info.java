/** Reports as plain text. */
@NullMarked
package dev.resight.report.text;

import org.jspecify.annotations.NullMarked;
