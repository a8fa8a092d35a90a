/** The steps for data that say where: traps, cameras and their effort, and coordinates. */
@NullMarked
package dev.resight.io.table.spatial;

import org.jspecify.annotations.NullMarked;
