/** What each plot shows. The page's script draws them. */
@NullMarked
package dev.resight.report.plot;

import org.jspecify.annotations.NullMarked;
