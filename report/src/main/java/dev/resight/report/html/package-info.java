/** Reports as one page that needs no network. */
@NullMarked
package dev.resight.report.html;

import org.jspecify.annotations.NullMarked;
