/** Writes results for people and programs, and reads saved ones. */
@NullMarked
package dev.resight.report;

import org.jspecify.annotations.NullMarked;
