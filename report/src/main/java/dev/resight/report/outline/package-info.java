/** What a report says and in what order, whatever it is printed on. */
@NullMarked
package dev.resight.report.outline;

import org.jspecify.annotations.NullMarked;
