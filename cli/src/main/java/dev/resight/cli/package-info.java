/** The commands, their flags, and how results and errors reach the user. */
@NullMarked
package dev.resight.cli;

import org.jspecify.annotations.NullMarked;
